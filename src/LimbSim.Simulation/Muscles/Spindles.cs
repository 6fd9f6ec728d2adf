using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Each muscle's reflex answer to its own stretch: to lengthening, and to being longer than at rest.</summary>
internal sealed class Spindles
{
    private readonly Muscle[] muscles;
    private readonly double[] restingPathChangesM;
    private readonly double[] velocityGainsSPerM;
    private readonly double[] lengthGainsPerM;

    public Spindles(SimulationSettings settings, Muscle[] muscles)
    {
        this.muscles = muscles;
        JointPair restRad = settings.Limb.RestDeg.InRadians;
        restingPathChangesM = [.. muscles.Select(muscle => muscle.PathChangeM(restRad))];
        velocityGainsSPerM = Gains(settings.Muscles.StretchReflexSPerM, "velocity-reflex-gains");
        lengthGainsPerM = Gains(settings.Muscles.LengthReflexPerM, "length-reflex-gains");

        double[] Gains(double median, string stream)
        {
            double[] draws = new RandomStream(settings.Seed, stream).Normals(muscles.Length);
            return Array.ConvertAll(draws, draw => median * Math.Exp(settings.Muscles.ReflexSpread * draw));
        }
    }

    /// <summary>Adds each muscle's answer to a state of the arm. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> inputs, ArmState sensed)
    {
        for (int i = 0; i < inputs.Length; i++)
        {
            double lengtheningMPerS = muscles[i].MomentArmsM(sensed.AngleRad.Elbow).Dot(sensed.VelocityRadPerS);
            double stretchM = muscles[i].PathChangeM(sensed.AngleRad) - restingPathChangesM[i];
            double forVelocity = velocityGainsSPerM[i] * double.MaxNative(lengtheningMPerS, 0);
            double forLength = lengthGainsPerM[i] * double.MaxNative(stretchM, 0);
            inputs[i] += forVelocity + forLength;
        }
    }
}
