namespace LimbSim.Teaching;

/// <summary>Simulations cut down to what a student can be sent.</summary>
internal static class TeachingData
{
    public const int Digits = 5;
    public const double EnvelopeRateHz = 100;
    public const string EnvelopesContent = "EMG envelopes: high-pass filtered, rectified, and smoothed at 10 Hz";

    // A number takes at most 12 bytes as text and 8 as binary, which leaves room for the handout within 5 MB.
    private const int MostValues = 220_000;

    private static readonly Recipe Smoothing = new()
    {
        RemoveMean = true,
        HighPassHz = 20,
        Rectify = true,
        LowPassHz = 10,
        EnvelopeRateHz = EnvelopeRateHz,
    };
    private static readonly Recipe Scaling = new() { Normalize = Normalization.UnitVariance };

    public static long NewSeed(RandomStream random) => (long)(random.Uniform() * (1L << 52));

    /// <summary>With a seed of its own, and for no longer than can be handed out at that rate in one of so many files.</summary>
    public static Scenario Fresh(Scenario scenario, RandomStream random, double givenRateHz, int files = 1) =>
        scenario with
        {
            Seed = NewSeed(random),
            Synergies = scenario.Synergies with { Seed = null },
            DurationS = Math.Min(
                scenario.DurationS,
                Math.Max(0.1, MostValues / givenRateHz / files / (Math.Max(2, scenario.MuscleCount) + 1))
            ),
        };

    /// <summary>The recording without its marks, cut to size, since a task sets its own length.</summary>
    public static Recording Plain(Recording recording, int files = 1)
    {
        int count = Math.Min(recording.Clock.Count, MostValues / files / (recording.Channels.Count + 1));
        return new(
            recording.Channels,
            [.. recording.Rows.Select(row => row[..count])],
            Clock.Even(count, recording.Clock.RateHz!.Value)
        );
    }

    public static Recording Smoothed(Recording emg) => Smoothing.Apply(emg.WithEvents([]).WithTrials([])).Data;

    public static Recording EnvelopesOf(Dataset dataset, int files = 1) =>
        Plain(dataset.Settings.Replay is { RawEmg: false } ? dataset.Recording : Smoothed(dataset.Emg), files);

    /// <summary>True series at the envelopes' rate, over the time that a student has.</summary>
    public static Recording Thinned(Recording series, Recording given) =>
        Interpolation.OnClock(series, Interpolation.EvenClockOver(given.Clock, EnvelopeRateHz));

    public static SynergySet Extract(IExtractionMethod method, Recording envelopes, int rank, Job job) =>
        method.Extract(Scaling.Apply(envelopes), rank, job.Cancellation).Synergies;
}
