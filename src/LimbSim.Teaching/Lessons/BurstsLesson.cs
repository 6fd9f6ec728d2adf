namespace LimbSim.Teaching;

/// <summary>The width and times of bursts. Widths stay clear of the published 275 ms.</summary>
internal sealed class BurstsLesson : Lesson
{
    private const double PublishedMs = 275;

    private static readonly (double Least, double Most)[] BandsMs = [(120, 220), (390, 650)];

    public override string Title => "How long is a burst?";

    public override string[] Goals =>
        [
            "Find the bursts in a noisy drive.",
            "Measure a burst's full width at half maximum.",
            "See how smoothing and noise bias that width.",
        ];

    public override Scenario ScenarioAt(Level level) =>
        Arm(At(level, 6, 7, 10), At(level, 1, 2, 4), 60, At(level, 0.05, 0.1, 0.2), At(level, 30, 25, 18)) with
        {
            Pulses = new() { MeanPauseS = At(level, 1.5, 1.2, 0.8) },
        };

    public override string? Objection(Scenario scenario) =>
        scenario.Pulses.Shape == PulseShape.SmoothNoise ? "needs pulses, and it has none" : UnlessPulsed(scenario);

    public override Exercise? Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        (double least, double most) = BandsMs[random.Below(BandsMs.Length)];
        double commandedMs = least * Math.Pow(most / least, random.Uniform());
        PulseSettings pulses = scenario.Pulses with
        {
            FwhmMs = commandedMs,
            FwhmJitterMs = scenario.Pulses.FwhmJitterMs * commandedMs / scenario.Pulses.FwhmMs,
        };
        Dataset dataset = Simulator.Run(
            TeachingData.Fresh(scenario with { Pulses = pulses }, random, TeachingData.EnvelopeRateHz),
            job
        );
        if (
            dataset.Truth.MedianFwhmMs is not { } widthMs
            || Math.Abs(PublishedMs - widthMs) < AnswerMarks.WorthlessWidthError * widthMs
        )
        {
            return null;
        }

        int rank = dataset.Truth.Rank;
        return new(
            [
                "Hart and Giszter (2004) found that frogs' muscles are driven in bursts of a nearly constant duration. A burst's duration is its full width at half maximum: the time for which it stays above half of its height, measured from the resting level.",
                Invariant(
                    $"Your recording was made by {Wording.Count(rank, "synergy", "synergies")}, each a group of muscles with one drive, which comes in bursts. Their width is yours alone, so no published value will do."
                ),
            ],
            [
                rank == 1
                    ? "All the muscles share one drive. Estimate it, by averaging them or by NMF with one component."
                    : Invariant(
                        $"Bursts of different synergies overlap in the muscles, so first separate the {rank} drives, by NMF or ICA."
                    ),
                "Low-pass filter each drive at about 6 Hz, forwards and backwards, and subtract its resting level, such as its 20th percentile. Work on these smoothed drives from here on.",
                "Find their peaks (find_peaks in SciPy). Noise makes small ones too, so set a minimum height and prominence of about a fifth of the largest burst.",
                "For each burst, find the two times at which the drive crosses half of its height. Their difference is the width, and their mean is the best estimate of the peak's time.",
                "Take the median width, and repeat for cut-offs from 2 to 20 Hz. Too much smoothing widens the bursts. Too little narrows them, because noise raises the peak. Report the width from the flattest part of that curve.",
            ],
            [new("envelopes", TeachingData.EnvelopesContent, "mV", TeachingData.EnvelopesOf(dataset))],
            [
                new(
                    "bursts",
                    DeliverableKind.Times,
                    Invariant(
                        $"The time of every burst's peak, of all the synergies together. One counts if it is within {1000 * BurstMatch.ToleranceS} ms; missed and false ones both cost marks"
                    )
                )
                {
                    Columns = rank,
                },
                new("width_ms", DeliverableKind.Answer, "The median width in milliseconds. Within 5% earns full marks")
                {
                    Placeholder = "1000",
                },
            ],
            [
                Part.OfAnswer("width_ms", MarkKind.Width, 60, Invariant($"{widthMs:F1}")),
                Part.OfFile("bursts", MarkKind.Times, 40, "synergies"),
            ],
            new() { ["synergies"] = new(dataset.Truth.Weights, null, dataset.Truth.Bursts) }
        );
    }

    public override void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    )
    {
        const int samplesShown = 1000;
        Recording drives = TeachingData.Extract(new Nmf(), data[0], form[0].Columns, job).Drives!;
        BurstTiming timing = BurstTiming.Of(drives, cancellationToken: job.Cancellation);
        solution.Say(
            $"NMF gave {Wording.Count(drives.Rows.Length, "drive")}. A raised cosine was fitted to each peak, with its own time, height and width, which averages out the noise without smoothing."
        );
        solution.Say($"There are {timing.Bursts.Count} bursts, with a median width of {timing.FwhmMs:F0} ms.");
        double[] timesS = [.. drives.Clock.ToArray().Take(samplesShown)],
            widthsMs = [.. timing.Bursts.Select(burst => burst.FwhmMs).Order()];
        Burst[] shown = [.. timing.Bursts.Where(burst => burst.Synergy == 0 && burst.PeakS < timesS[^1])];
        var halfMaxima = new Curve(
            "Width at half maximum",
            [
                .. shown.SelectMany(burst =>
                    new[] { burst.PeakS - (burst.FwhmMs / 2000), burst.PeakS + (burst.FwhmMs / 2000), double.NaN }
                ),
            ],
            [.. shown.SelectMany(burst => Enumerable.Repeat(burst.Amplitude / 2, 3))]
        )
        {
            Role = CurveRole.Estimate,
        };
        solution.Exhibits.Add(
            new(
                "bursts",
                "The start of the first drive, and every burst's width.",
                new Panel(
                    "",
                    "Time (s)",
                    "Drive (mV)",
                    new Curve("Drive", timesS, drives.Rows[0][..timesS.Length]) { Kind = CurveKind.Line },
                    halfMaxima
                ),
                new Panel(
                    "",
                    "Width (ms)",
                    "Narrower bursts (%)",
                    new Curve(null, widthsMs, [.. widthsMs.Select((_, i) => 100.0 * i / widthsMs.Length)])
                    {
                        Kind = CurveKind.Line,
                    }
                )
            )
        );
        solution.Times("bursts", timing.Bursts.Select(burst => burst.PeakS));
        solution.Answer("width_ms", Math.Round(timing.FwhmMs ?? 0));
    }
}
