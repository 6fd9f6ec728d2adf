using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// What one muscle adds to the activity that the synergies give it: activity of its own, which is never negative, and
/// noise with a variance of dispersion × mean² + constant. Its root mean square is 1.
/// </summary>
internal sealed class MuscleLaw
{
    private const double SpreadOverLevel = 0.5;
    private const double LeastConstant = 1e-4;
    private const double MostChange = 2;

    // Between two levels the curvature is negative, and a message must keep some precision.
    private const double LeastCurvatureShare = 0.2;

    private static readonly double[] Levels = [0, 0.2, 0.6, 1.5];

    private readonly LevelMixture own = new(Levels, shares: [0.9, 0.1 / 3, 0.1 / 3, 0.1 / 3]);
    private readonly Vector<double>[] squaredMeans = new Vector<double>[Levels.Length];

    private double constant = 0.01;
    private Balance dispersionBalance;
    private Balance constantBalance;

    public double Dispersion { get; set; } = 0.05;

    /// <inheritdoc cref="LevelMixture.Density"/>
    public Vector<double> Density => own.Density;

    /// <summary>The mean square of its own activity.</summary>
    public double OwnPower => own.Power;

    /// <summary>
    /// What a muscle says of its activity before its law is known: its value, to within about a third.
    /// </summary>
    public static Message Vague(Vector<double> observed)
    {
        Vector<double> precision = Vector.Create(10.0) / ((observed * observed) + Vector.Create(0.1));
        return new(precision, precision * observed);
    }

    /// <summary>What the muscle adds to what the others say of its activity.</summary>
    public static Message Answer(Belief fromOthers, Surprise surprise)
    {
        Vector<double> curvature = Vector.MaxNative(surprise.Curvature, LeastCurvatureShare * surprise.Precision);
        return Message.Matching(fromOthers, surprise.Slope, fromOthers.PrecisionFor(curvature));
    }

    /// <summary>Compares the muscle with what the others predict of it.</summary>
    public Surprise Weigh(Vector<double> observed, Belief fromOthers)
    {
        Vector<double> predicted = Vector.MaxNative(fromOthers.Mean, Vector<double>.Zero);
        for (int level = 0; level < Levels.Length; level++)
        {
            Vector<double> mean = predicted + Vector.Create(Levels[level]);
            double spread = SpreadOverLevel * Levels[level];
            squaredMeans[level] = (mean * mean) + fromOthers.Variance;
            Vector<double> added = (Dispersion * squaredMeans[level]) + Vector.Create(constant + (spread * spread));
            own.Variances[level] = fromOthers.Variance + added;
        }

        Vector<double> error = observed - fromOthers.Mean;
        Surprise surprise = own.Weigh(error);
        constantBalance.Add(surprise.SquaredSlope, surprise.Precision);
        for (int level = 0; level < Levels.Length; level++)
        {
            Vector<double> distance = error - Vector.Create(Levels[level]);
            Vector<double> expected = own.Chances[level] * squaredMeans[level] * own.Precisions[level];
            dispersionBalance.Add(expected * distance * distance * own.Precisions[level], expected);
        }

        return surprise;
    }

    /// <summary>Moves towards the likeliest law for the values weighed since the last call.</summary>
    public void Learn()
    {
        own.Learn();
        Dispersion *= dispersionBalance.Ratio;
        constant = Math.Max(LeastConstant, constant * constantBalance.Ratio);
        dispersionBalance = default;
        constantBalance = default;
    }

    /// <summary>
    /// The two terms of the likelihood's slope by a part of the variance. They are equal at its best value.
    /// </summary>
    private struct Balance
    {
        private Vector<double> found;
        private Vector<double> expected;

        public readonly double Ratio =>
            Math.Clamp(Vector.Sum(found) / (Vector.Sum(expected) + double.Epsilon), 1 / MostChange, MostChange);

        public void Add(Vector<double> foundHere, Vector<double> expectedHere)
        {
            found += foundHere;
            expected += expectedHere;
        }
    }
}
