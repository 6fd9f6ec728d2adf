using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>How often one drive is at rest, and how often at each height. Its root mean square is near 1.</summary>
internal sealed class DriveLaw
{
    private const double RestingSpread = 0.02;
    private const double SpreadOverLevel = 0.4;
    private const double LeastPrecision = 0.1;

    private static readonly double[] Levels = [0, 0.1, 0.22, 0.5, 1, 2, 4];

    private readonly LevelMixture heights = new(Levels, [.. Levels.Select(_ => 1.0 / Levels.Length)]);

    /// <summary>What is assumed of a drive before its law is known.</summary>
    public static Message Vague { get; } = new(Precision: Vector<double>.One, Pull: Vector.Create(0.5));

    /// <summary>What the law adds to what the muscles say of the drive.</summary>
    public Message Answer(Belief fromMuscles)
    {
        for (int level = 0; level < Levels.Length; level++)
        {
            double spread = Math.Max(RestingSpread, SpreadOverLevel * Levels[level]);
            heights.Variances[level] = fromMuscles.Variance + Vector.Create(spread * spread);
        }

        Surprise surprise = heights.Weigh(fromMuscles.Mean);
        Vector<double> precision = fromMuscles.PrecisionFor(surprise.Curvature);
        return Message.Matching(
            fromMuscles,
            -surprise.Slope,
            Vector.MaxNative(precision, Vector.Create(LeastPrecision))
        );
    }

    public void Learn() => heights.Learn();
}
