using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

/// <summary>
/// Raw EMG of 2 to 4 synergies in 7 to 10 muscles, each with tall bursts of its own. These are too brief to show as
/// slow errors.
/// </summary>
internal sealed record UnrulyEmg(DriveKind Drives)
{
    private const double DurationS = 30;
    private const int SamplesInStep = 10;

    /// <summary>The amplifier's noise, over a muscle's root mean square.</summary>
    public double Floor { get; init; } = 0.05;

    /// <summary>A muscle's own variance over what it shares, on average.</summary>
    public double OwnVarianceRatio { get; init; } = 0.6;

    public KnownCase Draw(int seed)
    {
        Random random = CaseRandom.For($"unruly {Drives}", seed);
        int rank = random.Next(2, 5);
        int muscles = random.Next(Math.Max(7, (2 * rank) + 1), 11);
        double[][] weights = RandomWeights.Draw(rank, muscles, areDense: false, random);
        int steps = (int)(DurationS * RandomCourses.RateHz);
        var courses = new RandomCourses(steps, random);
        double[][] drives = courses.Drives(Drives, rank);
        var rows = new double[muscles][];
        for (int muscle = 0; muscle < muscles; muscle++)
        {
            double[] shared = Vectors.Combine(drives, RowWise.Column(weights, muscle));
            double[] own = courses.Bursts([random.NextDouble() * 10, .. courses.Times(meanGapS: 2.5)], widthS: 0.12);
            double varianceRatio = OwnVarianceRatio * (0.5 + random.NextDouble());
            double ownSize = Math.Sqrt(varianceRatio * Stats.Variance(shared) / Stats.Variance(own));
            double[] gain = courses.LogNormal(widthS: 0.1, logSpread: 0.1);
            rows[muscle] = Raw(Vectors.Product(Vectors.Combine([shared, own], [1, ownSize]), gain), random);
        }

        Clock clock = Clock.Even(steps * SamplesInStep, RandomCourses.RateHz * SamplesInStep);
        return KnownCase.Of(rows, weights, [.. drives.Select(Held)], clock);
    }

    private static double[] Held(double[] course) =>
        [.. course.SelectMany(value => Enumerable.Repeat(value, SamplesInStep))];

    /// <summary>White noise of this amplitude, with the amplifier's added in power.</summary>
    private double[] Raw(double[] amplitude, Random random)
    {
        double floor = Floor * Stats.Rms(amplitude);
        return [.. Held(amplitude).Select(value => Normal.Sample(random, 0, double.Hypot(value, floor)))];
    }
}
