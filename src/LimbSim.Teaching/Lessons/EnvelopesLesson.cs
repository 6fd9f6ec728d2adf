namespace LimbSim.Teaching;

/// <summary>Raw EMG to envelopes, with one faulty channel.</summary>
internal sealed class EnvelopesLesson : ILesson
{
    private const string EnvelopesFile = "envelopes";
    private const string ChannelQuestion = "faulty_channel";
    private const string FaultQuestion = "fault";
    private const string TruthName = "amplitudes";

    private static readonly string[] Faults = [FaultCheck.Hum, FaultCheck.Clipping, FaultCheck.Dropouts];

    private static readonly string[] Background =
    [
        "Surface EMG looks like noise whose size follows the muscle's excitation. "
            + "That size is the envelope, and every later analysis starts from it.",
        Invariant(
            $"One channel of your recording has one fault: "
                + $"{FaultCheck.MainsHz} Hz mains hum, clipping by its amplifier, or dropouts in which it reads zero."
        ),
    ];

    private static readonly string[] Steps =
    [
        "Plot every channel, over the whole record and over one second. Plot their spectra and histograms too.",
        "Find the faulty channel. Hum is a sharp line in the spectrum, "
            + "clipping piles samples at the two extremes, and dropouts pile them at exactly zero.",
        "Remove each channel's mean, high-pass filter it at about 20 Hz, and take absolute values.",
        "Low-pass filter the result, with a Butterworth filter of order 4, say. "
            + "Try cut-offs from 1 to 40 Hz, and keep one that leaves the bursts sharp and the noise small. "
            + "Filter forwards and backwards (filtfilt), or the envelopes will be late.",
    ];

    public string Title => "From raw EMG to envelopes";

    public string[] Goals =>
        [
            "Turn raw EMG into envelopes by filtering, rectifying and smoothing.",
            "Choose a smoothing that removes noise without blurring or delaying the bursts.",
            "Check a recording for faults before you analyse it.",
        ];

    public Scenario ScenarioAt(Level level) =>
        LessonScenarios.Arm(
            muscles: level.Pick(6, 7, 10),
            synergies: 4,
            durationS: 20,
            motorNoise: level.Pick(0.05, 0.1, 0.2),
            snrDb: level.Pick(30, 20, 12)
        );

    public string? Objection(Scenario scenario) =>
        scenario.Replay is { RawEmg: false }
            ? "needs raw EMG, and it makes envelopes"
            : LessonScenarios.UnlessMuscles(scenario);

    public Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        Scenario own = TeachingData.Fresh(scenario, random, scenario.RateHz);
        string fault = Faults[random.Below(Faults.Length)];

        // The same seed is run with and without the fault, and one channel is taken from the faulty run.
        Dataset sound = Simulator.Run(own, job);
        Dataset broken = Simulator.Run(own with { Recording = WithFault(own.Recording, fault, level) }, job);
        int faultyChannel = random.Below(sound.Emg.Channels.Count);
        double[][] rows = [.. sound.Emg.Rows];
        rows[faultyChannel] = broken.Emg.Rows[faultyChannel];
        Recording emg = TeachingData.Plain(sound.Emg.With(rows));

        GivenData data = new("emg", "Raw surface EMG", "mV", emg);
        Part[] parts = [.. Parts(emg.Channels[faultyChannel], fault)];
        var truth = new SynergySet(null, SoundExcitations(sound.Truth, emg, faultyChannel));
        return new(Background, Steps, [data], [.. Form()], parts, new() { [TruthName] = truth });
    }

    public void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job)
    {
        Recording emg = data[0];
        FaultCheck[] checks = FaultCheck.All(emg);
        FaultCheck clearest = checks.MaxBy(check => check.Contrast)!;
        string channel = emg.Channels[clearest.WorstChannel];
        solution.Series(EnvelopesFile, TeachingData.Smoothed(emg));
        solution.Answer(ChannelQuestion, channel);
        solution.Answer(FaultQuestion, clearest.Fault);

        string sign = char.ToLowerInvariant(clearest.Sign[0]) + clearest.Sign[1..];
        solution.Say(
            $"Three checks were made of every channel. {channel} stands out in one: "
                + $"{sign}, {clearest.MostPercent:F1}%, against a median of {clearest.MedianPercent:F2}%. "
                + $"The fault is {clearest.Fault}."
        );
        solution.Say(
            $"Each channel was centred, high-pass filtered at 20 Hz, rectified, and low-pass filtered at 10 Hz, "
                + $"by Butterworth filters of order 4 run forwards and backwards."
        );
        Panel[] panels = [.. checks.Select(check => Bars(check, emg.Channels))];
        solution.Exhibits.Add(new("checks", "The three checks of each channel.", panels));
    }

    private static RecordingSettings WithFault(RecordingSettings sound, string fault, Level level)
    {
        switch (fault)
        {
            case FaultCheck.Hum:
                return sound with { Mains = level.Pick(1.5, 0.5, 0.2), MainsHz = FaultCheck.MainsHz, MainsSpread = 0 };
            case FaultCheck.Clipping:
                return sound with { Clipping = level.Pick(0.85, 0.7, 0.55) };
            default:
                return sound with { Dropouts = level.Pick(0.3, 0.1, 0.03), DropoutMs = level.Pick(500, 200, 50) };
        }
    }

    /// <summary>The true excitation of every muscle but the faulty one, unless that is the only one.</summary>
    private static Recording SoundExcitations(SynergySet truth, Recording emg, int faultyChannel)
    {
        Recording drives = TeachingData.Thinned(truth.Drives!, emg);

        double[] ExcitationOf(int muscle)
        {
            double[] weights = [.. truth.Weights!.Columns.Select(column => column[muscle])];
            return [.. Vectors.Combine(drives.Rows, weights).Select(value => Math.Max(0, value))];
        }

        int count = emg.Channels.Count;
        int[] muscles = [.. Enumerable.Range(0, count).Where(muscle => muscle != faultyChannel || count == 1)];
        return new(
            [.. muscles.Select(muscle => emg.Channels[muscle])],
            [.. muscles.Select(ExcitationOf)],
            drives.Clock
        );
    }

    private static IEnumerable<Deliverable> Form()
    {
        const string envelopes =
            "Every muscle's envelope, at any sampling rate and in any scale. "
            + "Each is correlated with the true excitation, except the faulty one, which you may leave in";
        const string faults = $"{FaultCheck.Hum}, {FaultCheck.Clipping} or {FaultCheck.Dropouts}";
        yield return new(EnvelopesFile, DeliverableKind.Envelopes, envelopes);
        yield return new(ChannelQuestion, DeliverableKind.Answer, "The faulty channel's name");
        yield return new(FaultQuestion, DeliverableKind.Answer, faults) { Placeholder = FaultCheck.Hum };
    }

    private static IEnumerable<Part> Parts(string faultyChannel, string fault)
    {
        yield return Part.OfFile(EnvelopesFile, MarkKind.Envelopes, points: 60, TruthName);
        yield return Part.OfAnswer(ChannelQuestion, MarkKind.Choice, points: 25, faultyChannel);

        // The fault earns nothing unless it is found in the right channel.
        yield return new(FaultQuestion, MarkKind.Choice, Points: 15)
        {
            Questions = [ChannelQuestion, FaultQuestion],
            Answers = [faultyChannel, fault],
        };
    }

    private static Panel Bars(FaultCheck check, IReadOnlyList<string> channels)
    {
        var bars = new Curve(null, check.Percents, Curve.Steps(channels.Count)) { Kind = CurveKind.SidewaysBars };
        return new(check.Sign, "Share (%)", "Channel", bars)
        {
            YNames = channels,
            XRange = (0, Math.Max(1, 1.1 * check.MostPercent)),
        };
    }
}
