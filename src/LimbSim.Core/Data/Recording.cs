namespace LimbSim.Core;

/// <summary>
/// Named channels on one clock: EMG, torques, envelopes or drives. Names are unique and values finite.
/// </summary>
public sealed class Recording
{
    /// <summary>A trial may start this much before the last one ends, since times are rounded.</summary>
    internal const double TrialOverlapSlackS = 1e-9;

    /// <summary>Takes the arrays as its own, unchecked.</summary>
    internal Recording(IReadOnlyList<string> channels, double[][] rows, Clock clock)
    {
        Channels = channels;
        Rows = rows;
        Clock = clock;
    }

    private Recording(Recording like, IReadOnlyList<string> channels, double[][] rows, Clock clock)
        : this(channels, rows, clock)
    {
        Source = like.Source;
        Unit = like.Unit;
        UnreadChannels = like.UnreadChannels;
        Warnings = like.Warnings;
        Events = like.Events;
        EventsNote = like.EventsNote;
        Trials = like.Trials;
        Kinematics = like.Kinematics;
        Torque = like.Torque;
        LongGaps = like.LongGaps;
    }

    /// <summary>The channels' names.</summary>
    public IReadOnlyList<string> Channels { get; }

    /// <summary>When each sample was taken.</summary>
    public Clock Clock { get; }

    /// <summary>Marked moments. The first event's label is the one that starts a cycle.</summary>
    public IReadOnlyList<RecordingEvent> Events { get; private init; } = [];

    /// <summary>The repetitions that the record is made of, in order of time; none if it is one piece.</summary>
    public IReadOnlyList<Trial> Trials { get; private init; } = [];

    /// <summary>
    /// Movement recorded beside these signals, on a clock of its own. It is read only if a recipe asks.
    /// </summary>
    internal Lazy<Recording>? Kinematics { get; private init; }

    /// <summary>Likewise the joints' torques.</summary>
    internal Lazy<Recording>? Torque { get; private init; }

    /// <summary>Where the data came from, for messages.</summary>
    internal string Source { get; init; } = "the recording";

    /// <summary>The unit of every channel, where it is known.</summary>
    internal string? Unit { get; init; }

    /// <summary>The file's other channels, for messages.</summary>
    internal IReadOnlyList<string> UnreadChannels { get; init; } = [];

    /// <summary>What the reader had to assume.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What became of the events in the recording's own file; null once others replace them.</summary>
    internal string? EventsNote { get; private init; }

    /// <summary>Stretches that were missing and hold filler, which conditioning cuts out.</summary>
    internal IReadOnlyList<Gap> LongGaps { get; private init; } = [];

    /// <summary>One array a channel. Never written to: recordings share them.</summary>
    internal double[][] Rows { get; }

    /// <summary>A channel's samples.</summary>
    public ReadOnlySpan<double> this[int channel] => Rows[channel];

    /// <summary>Makes a recording from a copy of the samples, one array a channel.</summary>
    public static Recording From(IReadOnlyList<string> channels, IReadOnlyList<double[]> samples, Clock clock)
    {
        ArgumentNullException.ThrowIfNull(clock);
        return new([.. Guard.UniqueNames(channels)], Guard.CopyOfFinite(samples, channels.Count, clock.Count), clock);
    }

    /// <summary>The same samples with other events.</summary>
    public Recording WithEvents(IEnumerable<RecordingEvent> events) =>
        new(this, Channels, Rows, Clock) { Events = [.. events], EventsNote = null };

    /// <summary>The same samples with other trials, which must not overlap.</summary>
    public Recording WithTrials(IEnumerable<Trial> trials)
    {
        Trial[] ordered = [.. trials.OrderBy(trial => trial.StartS)];
        bool haveLength = ordered.All(trial => trial.EndS > trial.StartS);
        bool areApart = ordered
            .Zip(ordered.Skip(1))
            .All(pair => pair.Second.StartS >= pair.First.EndS - TrialOverlapSlackS);
        if (!haveLength || !areApart)
        {
            throw new ArgumentException(
                "Each trial must end after it starts, and before the next one starts.",
                nameof(trials)
            );
        }

        return new(this, Channels, Rows, Clock) { Trials = ordered };
    }

    /// <summary>The channels with these names, or that match these patterns with * and ?, in the order given.</summary>
    public Recording WithChannels(IReadOnlyList<string> channels)
    {
        int[] indices = NameMatch.Select(channels, Channels, Source);
        return new(this, Vectors.Pick(Channels, indices), Vectors.Pick(Rows, indices), Clock);
    }

    /// <summary>Other samples from the same source.</summary>
    internal Recording With(double[][] rows, Clock? clock = null) => new(this, Channels, rows, clock ?? Clock);

    internal Recording WithWarnings(params string[] more) =>
        new(this, Channels, Rows, Clock) { Warnings = [.. Warnings, .. more] };

    /// <summary>The same recording, with its source and all that was said of it put in other words.</summary>
    internal Recording Reworded(Func<string, string> reword) =>
        new(this, Channels, Rows, Clock)
        {
            Source = reword(Source),
            Warnings = [.. Warnings.Select(reword)],
            EventsNote = EventsNote is null ? null : reword(EventsNote),
        };

    internal Recording WithGaps(Gap[] more) => new(this, Channels, Rows, Clock) { LongGaps = [.. LongGaps, .. more] };

    internal Recording WithEventsNote(string note) => new(this, Channels, Rows, Clock) { EventsNote = note };

    internal Recording WithKinematics(Func<Recording> read) =>
        new(this, Channels, Rows, Clock) { Kinematics = new(read) };

    internal Recording WithTorque(Func<Recording> read) => new(this, Channels, Rows, Clock) { Torque = new(read) };

    /// <summary>The same recording with more channels after its own, on its clock.</summary>
    internal Recording WithMore(IReadOnlyList<string> channels, double[][] rows) =>
        new(this, [.. Channels, .. channels], [.. Rows, .. rows], Clock);
}
