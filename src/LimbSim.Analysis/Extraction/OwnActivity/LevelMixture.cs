using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// A distribution of any form over values from zero up: normal curves at fixed levels, whose shares are learnt.
/// </summary>
internal sealed class LevelMixture(double[] levels, double[] shares)
{
    // Each level is credited with this many bins, so that none dies out.
    private const double PriorCount = 0.5;

    // The normal curve is taken as (1 + z² / 2ⁿ⁺¹) to the power −2ⁿ, which is quicker and has no underflow to fear.
    private const int Squarings = 6;
    private const double LeastDensity = 1e-200;

    private readonly Vector<double>[] counts = new Vector<double>[levels.Length];

    /// <summary>The caller writes here the variance of the value about each level, before it is weighed.</summary>
    public Vector<double>[] Variances { get; } = new Vector<double>[levels.Length];

    /// <summary>The chance that the value last weighed came from each level.</summary>
    public Vector<double>[] Chances { get; } = new Vector<double>[levels.Length];

    /// <summary>The precision of the value last weighed about each level.</summary>
    public Vector<double>[] Precisions { get; } = new Vector<double>[levels.Length];

    /// <summary>The density of the value last weighed, times a constant.</summary>
    public Vector<double> Density { get; private set; }

    /// <summary>The mean square of the levels, by their shares.</summary>
    public double Power => Vectors.Dot(Vectors.Product(levels, levels), shares);

    /// <summary>Finds which levels could have given a value, and counts it towards their shares.</summary>
    public Surprise Weigh(Vector<double> value)
    {
        Vector<double> total = default;
        Vector<double> slope = default;
        Vector<double> squaredSlope = default;
        Vector<double> meanPrecision = default;
        for (int level = 0; level < levels.Length; level++)
        {
            Vector<double> precision = Vector<double>.One / Variances[level];
            Vector<double> distance = value - Vector.Create(levels[level]);
            Vector<double> pull = distance * precision;
            Vector<double> density = shares[level] * Vector.SquareRoot(precision) * Bell(distance * pull);
            Precisions[level] = precision;
            Chances[level] = density;
            total += density;
            slope += density * pull;
            squaredSlope += density * pull * pull;
            meanPrecision += density * precision;
        }

        Density = total;
        Vector<double> scale = Vector<double>.One / total;
        for (int level = 0; level < levels.Length; level++)
        {
            Chances[level] *= scale;
            counts[level] += Chances[level];
        }

        return new(slope * scale, squaredSlope * scale, meanPrecision * scale);
    }

    /// <summary>Sets the shares to those of the values weighed since the last call.</summary>
    public void Learn()
    {
        double[] totals = [.. counts.Select(count => Vector.Sum(count) + PriorCount)];
        Vectors.Scaled(totals, 1 / totals.Sum()).CopyTo(shares, 0);
        Array.Clear(counts);
    }

    private static Vector<double> Bell(Vector<double> squaredDeviations)
    {
        Vector<double> height = Vector<double>.One + (squaredDeviations * (1.0 / (2 << Squarings)));
        height = Vector<double>.One / height;
        for (int squaring = 0; squaring < Squarings; squaring++)
        {
            height *= height;
        }

        return height + Vector.Create(LeastDensity);
    }
}

/// <summary>
/// How a value's negative log density changes with it. Each part is a mean over the levels, by their chances.
/// </summary>
/// <param name="Slope">The distance from the level times the precision.</param>
/// <param name="SquaredSlope">The square of that.</param>
/// <param name="Precision">The precision.</param>
internal readonly record struct Surprise(Vector<double> Slope, Vector<double> SquaredSlope, Vector<double> Precision)
{
    /// <summary>It is negative where the value could have come from either of two levels.</summary>
    public Vector<double> Curvature => Precision - SquaredSlope + (Slope * Slope);
}
