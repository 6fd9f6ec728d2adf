namespace LimbSim.Tests;

/// <summary>Drives whose bursts are to be timed, with the true median width if they have any.</summary>
internal sealed record BurstCase(Recording Drives, double? FwhmMs = null);

/// <summary>Drives with and without bursts, on a steady or a drifting level.</summary>
internal static class BurstCases
{
    private const int Samples = 6000;
    private const int DriveCount = 3;
    private const double RateHz = RandomCourses.RateHz;

    /// <summary>The kinds of drive that <see cref="Generated"/> makes.</summary>
    public static string[] Kinds { get; } =
    ["fixed", "spread", "cyclic", "rectified sine", "filtered noise", "clipped noise", "log-normal"];

    /// <summary>What NMF finds, given the true rank.</summary>
    public static BurstCase OfMuscles(KnownCase known) =>
        new(
            new Nmf { Restarts = 1 }
                .Extract(known.Envelopes(), known.Truth.Rank)
                .Synergies.Drives
        );

    /// <summary>What NMF finds, given the true rank, in a minute of a scenario.</summary>
    public static BurstCase Simulated(string name, int seed, PulseShape shape, double tonicDrive = 0)
    {
        Scenario scenario = Scenario.BuiltIn(name) with { Seed = seed, DurationS = 60 };
        PulseSettings pulses = scenario.Pulses with { Shape = shape };
        BodySettings body = tonicDrive > 0 ? scenario.Body with { TonicDrive = tonicDrive } : scenario.Body;
        Dataset dataset = Simulator.Run(scenario with { Pulses = pulses, Body = body });
        Extraction found = new Nmf { Restarts = 1 }.Extract(Recipe.Auto.Apply(dataset.Emg), dataset.Truth.Rank);
        return new(found.Synergies.Drives, dataset.Truth.MedianFwhmMs);
    }

    /// <summary>
    /// A minute of three drives that owe nothing to the simulator, with noise that grows with them. The drift is
    /// log-normal and five times as slow as the bursts, and its mean is given as a share of a burst's height.
    /// </summary>
    public static BurstCase Generated(string kind, int seed, double drift = 0, double noise = 0.1)
    {
        var random = new Random(seed);
        var courses = new RandomCourses(Samples, random);
        double widthS = 0.15 + (0.25 * random.NextDouble());
        double[][] rows = [.. Enumerable.Range(0, DriveCount).Select(_ => NoisyDrive())];
        Recording drives = Recording.From(SynergySet.NumberedNames(DriveCount), rows, Clock.Even(Samples, RateHz));
        return new(drives, kind is "fixed" or "cyclic" ? 1000 * widthS : null);

        double[] NoisyDrive()
        {
            double[] clean = Course(kind, courses, widthS, random);
            Vectors.AddScaled(clean, courses.LogNormal(5 * widthS, logSpread: 0.5), drift);
            return Vectors.Product(Vectors.Shifted(clean, 0.05), courses.LogNormal(widthS: 0.03, noise));
        }
    }

    private static double[] Course(string kind, RandomCourses courses, double widthS, Random random)
    {
        double periodS = 4 * widthS;
        double phase = random.NextDouble();
        double[] gaussian = Array.ConvertAll(courses.LogNormal(widthS, logSpread: 1), value => Math.Log(value) + 0.5);
        return kind switch
        {
            "fixed" => courses.Bursts(courses.Times(meanGapS: 6 * widthS), widthS),
            "spread" => Sum(courses.Times(meanGapS: 6 * widthS).Select(OfAnyWidth)),
            "cyclic" => courses.Bursts([.. Enumerable.Range(0, (int)(60 / periodS)).Select(InCycle)], widthS),
            "rectified sine" => [.. Enumerable.Range(0, Samples).Select(RectifiedSine)],
            "filtered noise" => Array.ConvertAll(gaussian, value => 1 + (0.3 * value)),
            "clipped noise" => Array.ConvertAll(gaussian, value => 0.6 * Math.Max(0, value - 0.3)),
            "log-normal" => Array.ConvertAll(gaussian, value => 0.3 * Math.Exp(0.7 * value)),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

        double[] OfAnyWidth(double peakS) => courses.Bursts([peakS], widthS * (0.3 + (1.4 * random.NextDouble())));

        double InCycle(int cycle) => periodS * (cycle + phase + (0.05 * random.NextDouble()));

        double RectifiedSine(int sample) => Math.Max(0, Math.Sin(2 * Math.PI * (phase + (sample / RateHz / periodS))));
    }

    private static double[] Sum(IEnumerable<double[]> courses)
    {
        var sum = new double[Samples];
        foreach (double[] course in courses)
        {
            Vectors.AddScaled(sum, course, 1);
        }

        return sum;
    }
}
