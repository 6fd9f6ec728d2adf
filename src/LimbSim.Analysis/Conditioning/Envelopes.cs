namespace LimbSim.Analysis;

/// <summary>The matrix to be factorised, with what is needed to map results back to the recording.</summary>
public sealed class Envelopes
{
    internal Envelopes(Recording data, double[] scales, ConditioningNotes notes)
    {
        Data = data;
        Scales = scales;
        Steps = notes.Steps;
        Warnings = notes.Warnings;
        Choice = notes.Choice;
        PointsPerCycle = notes.PointsPerCycle;
    }

    /// <summary>The conditioned channels. Each sample keeps its time on the recording's own clock.</summary>
    public Recording Data { get; }

    /// <summary>What each channel was divided by.</summary>
    public IReadOnlyList<double> Scales { get; }

    /// <summary>What was done, in order, as phrases that follow "the signals were".</summary>
    public IReadOnlyList<string> Steps { get; }

    /// <summary>Anything left out or assumed.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What an adaptive recipe took the data to be.</summary>
    internal string? Choice { get; }

    /// <summary>The samples in each cycle, if the record was cut into cycles.</summary>
    internal int? PointsPerCycle { get; }

    /// <summary>The trials or cycles that the samples make up; none if the record is one piece.</summary>
    internal IReadOnlyList<Episode> Episodes { get; init; } = [];

    /// <summary>For a paper's own recipe, the recordings after its filters and before its shaping.</summary>
    internal IReadOnlyList<Recording> Filtered { get; init; } = [];

    /// <summary>The first recording, for reports to show beside its envelopes.</summary>
    internal Recording? FirstRecording { get; init; }

    /// <summary>The recording was rectified on its way here.</summary>
    internal bool AreAmplitudesOfRawEmg { get; init; }

    /// <summary>How many of the channels, at the end, are torques or kinematics and not muscles.</summary>
    internal int SignedCount { get; init; }

    /// <summary>The number of channels, signed ones included.</summary>
    internal int MuscleCount => Data.Channels.Count;

    internal int SampleCount => Data.Clock.Count;

    /// <summary>
    /// These samples alone, in rising order, which make up the <paramref name="episodes"/> if any are given.
    /// </summary>
    internal Envelopes At(int[] samples, IReadOnlyList<Episode>? episodes = null)
    {
        Clock clock = Data.Clock;
        bool isOneRun = samples[^1] - samples[0] == samples.Length - 1;
        Clock picked = (clock.IsInSeconds, clock.RateHz) switch
        {
            (false, _) => Clock.Counted(samples.Length),
            (true, { } rateHz) when isOneRun => Clock.Even(samples.Length, rateHz, clock[samples[0]]),
            _ => Clock.At([.. samples.Select(sample => clock[sample])]),
        };
        ConditioningNotes notes = new() { PointsPerCycle = episodes is null ? null : PointsPerCycle };
        return new(Data.With(RowWise.Pick(Data.Rows, samples), picked), [.. Scales], notes)
        {
            Episodes = episodes ?? [],
            AreAmplitudesOfRawEmg = AreAmplitudesOfRawEmg,
            SignedCount = SignedCount,
        };
    }

    /// <summary>These trials or cycles alone, which are in order of time.</summary>
    internal Envelopes Only(Episode[] episodes)
    {
        var samples = new List<int>();
        var moved = new List<Episode>();
        foreach (Episode episode in episodes)
        {
            moved.Add(episode with { First = samples.Count });
            samples.AddRange(Enumerable.Range(episode.First, episode.Count));
        }

        return At([.. samples], moved);
    }

    /// <summary>The muscles alone.</summary>
    internal Envelopes WithoutSigned()
    {
        if (SignedCount == 0)
        {
            return this;
        }

        ConditioningNotes notes = new() { Choice = Choice, PointsPerCycle = PointsPerCycle };
        notes.Steps.AddRange(Steps);
        notes.WarnOfEach(Warnings);
        return new(
            Data.WithChannels([.. Data.Channels.SkipLast(SignedCount)]),
            [.. Scales.SkipLast(SignedCount)],
            notes
        )
        {
            Episodes = Episodes,
            FirstRecording = FirstRecording,
            AreAmplitudesOfRawEmg = AreAmplitudesOfRawEmg,
        };
    }
}
