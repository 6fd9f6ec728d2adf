namespace LimbSim.Tests;

/// <summary>What each muscle of a generated record has to itself, beside its fast noise.</summary>
internal enum OwnKind
{
    None,

    /// <summary>Bursts with 5 to 25% as much variance as the synergies give it.</summary>
    Bursts,

    /// <summary>A gain that wanders by 30%, below 2 Hz.</summary>
    Wander,

    /// <summary>A slow added drive, with 5 to 25% as much variance.</summary>
    Slow,
}

/// <summary>
/// Envelopes of 3 to 6 synergies in 8 to 16 muscles. The seed draws those numbers, the weights and the noise's size.
/// </summary>
internal sealed record GeneratedEnvelopes(DriveKind Drives, OwnKind Own)
{
    public double DurationS { get; init; } = 60;

    /// <summary>
    /// Whether the record is the mean of ten repeats of each of twelve tasks of a second, in place of one run.
    /// </summary>
    public bool IsAveraged { get; init; }

    public KnownCase Draw(int seed)
    {
        Random random = CaseRandom.For($"{Drives} {Own} {IsAveraged}", seed);
        int rank = random.Next(3, 7);
        int muscles = RandomWeights.MuscleCount(rank, random);
        double[][] weights = RandomWeights.Draw(rank, muscles, areDense: random.Next(4) == 0, random);
        int samples = (int)((IsAveraged ? 12 : DurationS) * RandomCourses.RateHz);
        var courses = new RandomCourses(samples, random);
        double[][] drives = courses.Drives(Drives, rank);
        double noise = (0.1 + (0.2 * random.NextDouble())) / (IsAveraged ? Math.Sqrt(10) : 1);
        double noiseWidthS = Drives == DriveKind.Unstructured ? 0 : 0.04;
        var rows = new double[muscles][];
        for (int muscle = 0; muscle < muscles; muscle++)
        {
            double[] shared = Vectors.Combine(drives, [.. weights.Select(synergy => synergy[muscle])]);
            double[] activity = Vectors.Shifted(
                WithOwn(shared, courses, random),
                0.03 * shared.Max() * random.NextDouble()
            );
            rows[muscle] = Vectors.Product(activity, courses.LogNormal(noiseWidthS, noise));
        }

        return KnownCase.Of(rows, weights, drives, Clock.Even(samples, RandomCourses.RateHz));
    }

    private double[] WithOwn(double[] shared, RandomCourses courses, Random random)
    {
        if (Own is OwnKind.None or OwnKind.Wander)
        {
            return Own == OwnKind.None
                ? shared
                : Vectors.Product(shared, courses.LogNormal(widthS: 0.25, logSpread: 0.3));
        }

        double[] own =
            Own == OwnKind.Bursts
                ? courses.Bursts([random.NextDouble() * 10, .. courses.Times(meanGapS: 3)], widthS: 0.25)
                : courses.LogNormal(widthS: 0.4, logSpread: 0.8);
        double varianceShare = 0.05 + (0.2 * random.NextDouble());
        return Vectors.Combine(
            [shared, own],
            [1, Math.Sqrt(varianceShare * Stats.Variance(shared) / Stats.Variance(own))]
        );
    }
}
