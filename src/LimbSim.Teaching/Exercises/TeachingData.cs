namespace LimbSim.Teaching;

/// <summary>Simulations cut down to what a student can be sent.</summary>
internal static class TeachingData
{
    public const int Digits = 5;
    public const double EnvelopeRateHz = 100;

    /// <summary>Seeds stay below it, as 52 bits survive any reader of JSON.</summary>
    public const long SeedLimit = 1L << 52;

    // A number takes at most 12 bytes as text and 8 as binary, which leaves room for the handout within 5 MB.
    private const int MostValues = 220_000;
    private const double LeastDurationS = 0.1;

    // With no muscles, the channels are the two torques.
    private const int LeastChannels = 2;

    private static readonly Recipe Smoothing = new()
    {
        RemoveMean = true,
        HighPassHz = 20,
        Rectify = true,
        LowPassHz = 10,
        EnvelopeRateHz = EnvelopeRateHz,
    };
    private static readonly Recipe Scaling = new() { Normalize = Normalization.UnitVariance };

    public static long NewSeed(RandomStream random) => (long)(random.Uniform() * SeedLimit);

    /// <summary>
    /// With a seed of its own, and for no longer than can be handed out at that rate in one of so many files.
    /// </summary>
    public static Scenario Fresh(Scenario scenario, RandomStream random, double givenRateHz, int files = 1)
    {
        int columnsWithTime = Math.Max(LeastChannels, scenario.MuscleCount) + 1;
        double mostDurationS = Math.Max(LeastDurationS, MostValues / givenRateHz / files / columnsWithTime);
        return scenario with
        {
            Seed = NewSeed(random),
            Synergies = scenario.Synergies with { Seed = null },
            DurationS = Math.Min(scenario.DurationS, mostDurationS),
        };
    }

    /// <summary>The recording without its marks, cut to size, since a task sets its own length.</summary>
    public static Recording Plain(Recording recording, int files = 1)
    {
        int columnsWithTime = recording.Channels.Count + 1;
        int samples = Math.Min(recording.Clock.Count, MostValues / files / columnsWithTime);
        double[][] rows = [.. recording.Rows.Select(row => row[..samples])];
        return new(recording.Channels, rows, Clock.Even(samples, recording.Clock.RateHz!.Value));
    }

    public static Recording Smoothed(Recording emg) => Smoothing.Apply(emg.WithEvents([]).WithTrials([])).Data;

    /// <summary>A dataset's envelopes, as one of so many files that a student is given.</summary>
    public static GivenData Envelopes(string name, Dataset dataset, int files = 1)
    {
        const string content = "EMG envelopes: high-pass filtered, rectified, and smoothed at 10 Hz";
        Recording envelopes = dataset.Settings.Replay is { RawEmg: false } ? dataset.Recording : Smoothed(dataset.Emg);
        return new(name, content, "mV", Plain(envelopes, files));
    }

    /// <summary>True series at the envelopes' rate, over the time that a student has.</summary>
    public static Recording Thinned(Recording series, Recording given) =>
        Interpolation.OnClock(series, Interpolation.EvenClockOver(given.Clock, EnvelopeRateHz));

    /// <summary>Each muscle is scaled to unit variance first, and the weights are scaled back.</summary>
    public static SynergySet Extract(IExtractionMethod method, Recording envelopes, int rank, Job job) =>
        method.Extract(Scaling.Apply(envelopes), rank, job.Cancellation).Synergies;
}
