using System.Numerics.Tensors;

namespace LimbSim.Teaching;

/// <summary>Raw EMG to envelopes, with one faulty channel.</summary>
internal sealed class EnvelopesLesson : Lesson
{
    private const string Hum = "hum",
        Clipping = "clipping",
        Dropouts = "dropouts";
    private const double MainsHz = 50;

    public override string Title => "From raw EMG to envelopes";

    public override string[] Goals =>
        [
            "Turn raw EMG into envelopes by filtering, rectifying and smoothing.",
            "Choose a smoothing that removes noise without blurring or delaying the bursts.",
            "Check a recording for faults before you analyse it.",
        ];

    public override Scenario ScenarioAt(Level level) =>
        Arm(At(level, 6, 7, 10), 4, 20, At(level, 0.05, 0.1, 0.2), At(level, 30, 20, 12));

    public override string? Objection(Scenario scenario) =>
        scenario.Replay is { RawEmg: false } ? "needs raw EMG, and it makes envelopes" : base.Objection(scenario);

    public override Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        scenario = TeachingData.Fresh(scenario, random, scenario.RateHz);
        string fault = new[] { Hum, Clipping, Dropouts }[random.Below(3)];
        RecordingSettings faulty = fault switch
        {
            Hum => scenario.Recording with { Mains = At(level, 1.5, 0.5, 0.2), MainsHz = MainsHz, MainsSpread = 0 },
            Clipping => scenario.Recording with { Clipping = At(level, 0.85, 0.7, 0.55) },
            _ => scenario.Recording with { Dropouts = At(level, 0.3, 0.1, 0.03), DropoutMs = At(level, 500, 200, 50) },
        };
        Dataset sound = Simulator.Run(scenario, job),
            broken = Simulator.Run(scenario with { Recording = faulty }, job);
        int channel = random.Below(sound.Emg.Channels.Count);
        Recording emg = TeachingData.Plain(
            sound.Emg.With([.. sound.Emg.Rows.Select((row, i) => i == channel ? broken.Emg.Rows[i] : row)])
        );
        Recording drives = TeachingData.Thinned(sound.Truth.Drives!, emg);
        int[] others = [.. Enumerable.Range(0, emg.Channels.Count).Where(i => i != channel || emg.Channels.Count == 1)];
        Recording amplitudes = new(
            [.. others.Select(i => emg.Channels[i])],
            [
                .. others.Select(i =>
                    Array.ConvertAll(
                        Vectors.Combine(drives.Rows, [.. sound.Truth.Weights!.Columns.Select(column => column[i])]),
                        value => Math.Max(0, value)
                    )
                ),
            ],
            drives.Clock
        );
        return new(
            [
                "Surface EMG looks like noise whose size follows the muscle's excitation. That size is the envelope, and every later analysis starts from it.",
                Invariant(
                    $"One channel of your recording has one fault: {MainsHz} Hz mains hum, clipping by its amplifier, or dropouts in which it reads zero."
                ),
            ],
            [
                "Plot every channel, over the whole record and over one second. Plot their spectra and histograms too.",
                "Find the faulty channel. Hum is a sharp line in the spectrum, clipping piles samples at the two extremes, and dropouts pile them at exactly zero.",
                "Remove each channel's mean, high-pass filter it at about 20 Hz, and take absolute values.",
                "Low-pass filter the result, with a Butterworth filter of order 4, say. Try cut-offs from 1 to 40 Hz, and keep one that leaves the bursts sharp and the noise small. Filter forwards and backwards (filtfilt), or the envelopes will be late.",
            ],
            [new("emg", "Raw surface EMG", "mV", emg)],
            [
                new(
                    "envelopes",
                    DeliverableKind.Envelopes,
                    "Every muscle's envelope, at any sampling rate and in any scale. Each is correlated with the true excitation, except the faulty one, which you may leave in"
                ),
                new("faulty_channel", DeliverableKind.Answer, "The faulty channel's name"),
                new("fault", DeliverableKind.Answer, $"{Hum}, {Clipping} or {Dropouts}") { Placeholder = Hum },
            ],
            [
                Part.OfFile("envelopes", MarkKind.Envelopes, 60, "amplitudes"),
                Part.OfAnswer("faulty_channel", MarkKind.Choice, 25, emg.Channels[channel]),
                new("fault", MarkKind.Choice, 15)
                {
                    Questions = ["faulty_channel", "fault"],
                    Answers = [emg.Channels[channel], fault],
                },
            ],
            new() { ["amplitudes"] = new(null, amplitudes) }
        );
    }

    public override void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    )
    {
        Recording emg = data[0];
        (string Fault, string Sign, double[] Percents)[] checks =
        [
            (Hum, Invariant($"Power at {MainsHz} Hz"), [.. emg.Rows.Select(row => 100 * HumShare(row, emg.Clock))]),
            (
                Clipping,
                "Samples at the extremes",
                [
                    .. emg.Rows.Select(row =>
                        Math.Abs(TensorPrimitives.MaxMagnitude<double>(row)) is var top
                            ? row.Average(value => Math.Abs(value) == top ? 100.0 : 0)
                            : 0
                    ),
                ]
            ),
            (Dropouts, "Samples at zero", [.. emg.Rows.Select(row => row.Average(value => value == 0 ? 100.0 : 0))]),
        ];

        // A fault stands out from the other channels, whatever is usual for them.
        const double leastPercent = 0.01;
        (string fault, string sign, double[] percents) = checks.MaxBy(check =>
            check.Percents.Max() / (Stats.Median(check.Percents) + leastPercent)
        );
        string channel = emg.Channels[Array.IndexOf(percents, percents.Max())];
        solution.Say(
            $"Three checks were made of every channel. {channel} stands out in one: {sign.ToLowerInvariant().Replace("hz", "Hz", StringComparison.Ordinal)}, {percents.Max():F1}%, against a median of {Stats.Median(percents):F2}%. The fault is {fault}."
        );
        solution.Say(
            $"Each channel was centred, high-pass filtered at 20 Hz, rectified, and low-pass filtered at 10 Hz, by Butterworth filters of order 4 run forwards and backwards."
        );
        solution.Exhibits.Add(
            new(
                "checks",
                "The three checks of each channel.",
                [
                    .. checks.Select(check => new Panel(
                        check.Sign,
                        "Share (%)",
                        "Channel",
                        new Curve(null, check.Percents, Curve.Steps(check.Percents.Length))
                        {
                            Kind = CurveKind.SidewaysBars,
                        }
                    )
                    {
                        YNames = emg.Channels,
                        XRange = (0, Math.Max(1, 1.1 * check.Percents.Max())),
                    }),
                ]
            )
        );
        solution.Series("envelopes", TeachingData.Smoothed(emg));
        solution.Answer("faulty_channel", channel);
        solution.Answer("fault", fault);
    }

    private static double HumShare(double[] row, Clock clock)
    {
        double Along(Func<double, double> wave) =>
            row.Select((value, i) => value * wave(2 * Math.PI * MainsHz * clock[i])).Average();
        return 2
            * Math.Pow(double.Hypot(Along(Math.Cos), Along(Math.Sin)) / Math.Max(double.Epsilon, Stats.Rms(row)), 2);
    }
}
