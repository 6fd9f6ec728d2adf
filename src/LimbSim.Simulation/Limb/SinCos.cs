using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>An angle with its sine and cosine.</summary>
internal readonly record struct SinCos(double AngleRad, double Sin, double Cos)
{
    private const double MostTurnForSeriesRad = 0.005;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SinCos Of(double angleRad)
    {
        (double sin, double cos) = Math.SinCos(angleRad);
        return new(angleRad, sin, cos);
    }

    /// <summary>A stage turns the elbow so little that a short series is exact to rounding, and much quicker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SinCos TurnedTo(double angleRad)
    {
        double turn = angleRad - AngleRad;
        if (!(Math.Abs(turn) < MostTurnForSeriesRad))
        {
            return Of(angleRad);
        }

        double square = turn * turn;
        double turnSin = turn * (1 - (square * ((1.0 / 6) - (square * (1.0 / 120)))));
        double turnCos = 1 - (square * (0.5 - (square * (1.0 / 24))));
        return new(angleRad, (Sin * turnCos) + (Cos * turnSin), (Cos * turnCos) - (Sin * turnSin));
    }
}
