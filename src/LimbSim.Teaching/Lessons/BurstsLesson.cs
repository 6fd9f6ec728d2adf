namespace LimbSim.Teaching;

/// <summary>The width and times of bursts. Widths stay clear of the published 275 ms.</summary>
internal sealed class BurstsLesson : ILesson
{
    private const string TimesFile = "bursts";
    private const string WidthQuestion = "width_ms";
    private const string TruthName = "synergies";
    private const double PublishedMs = 275;
    private const int SamplesShown = 1000;

    private static readonly (double LeastMs, double MostMs)[] Bands = [(120, 220), (390, 650)];

    private static readonly string[] StepsOnDrives =
    [
        "Low-pass filter each drive at about 6 Hz, forwards and backwards, and subtract its resting level, "
            + "such as its 20th percentile. Work on these smoothed drives from here on.",
        "Find their peaks (find_peaks in SciPy). Noise makes small ones too, "
            + "so set a minimum height and prominence of about a fifth of the largest burst.",
        "For each burst, find the two times at which the drive crosses half of its height. "
            + "Their difference is the width, and their mean is the best estimate of the peak's time.",
        "Take the median width, and repeat for cut-offs from 2 to 20 Hz. "
            + "Too much smoothing widens the bursts. Too little narrows them, because noise raises the peak. "
            + "Report the width from the flattest part of that curve.",
    ];

    public string Title => "How long is a burst?";

    public string[] Goals =>
        [
            "Find the bursts in a noisy drive.",
            "Measure a burst's full width at half maximum.",
            "See how smoothing and noise bias that width.",
        ];

    public Scenario ScenarioAt(Level level)
    {
        int muscles = level.Pick(6, 7, 10);
        int synergies = level.Pick(1, 2, 4);
        Scenario arm = LessonScenarios.Arm(
            muscles,
            synergies,
            durationS: 60,
            motorNoise: level.Pick(0.05, 0.1, 0.2),
            snrDb: level.Pick(30, 25, 18)
        );
        return arm with { Pulses = new() { MeanPauseS = level.Pick(1.5, 1.2, 0.8) } };
    }

    public string? Objection(Scenario scenario) =>
        scenario.Pulses.Shape == PulseShape.SmoothNoise
            ? "needs pulses, and it has none"
            : LessonScenarios.UnlessPulsed(scenario);

    public Exercise? Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        Scenario own = scenario with { Pulses = WithOwnWidth(scenario.Pulses, random) };
        Dataset dataset = Simulator.Run(TeachingData.Fresh(own, random, TeachingData.EnvelopeRateHz), job);
        if (dataset.Truth.MedianFwhmMs is not { } widthMs || PublishedWidthWouldEarnMarks(widthMs))
        {
            return null;
        }

        int rank = dataset.Truth.Rank;
        string[] steps = [FirstStep(rank), .. StepsOnDrives];
        GivenData envelopes = TeachingData.Envelopes("envelopes", dataset);
        var truth = new SynergySet(dataset.Truth.Weights, null, dataset.Truth.Bursts);
        return new(
            Background(rank),
            steps,
            [envelopes],
            [.. Form(rank)],
            Parts(widthMs),
            new() { [TruthName] = truth }
        );
    }

    public void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job)
    {
        Recording drives = TeachingData.Extract(new Nmf(), data[0], form[0].Columns, job).Drives!;
        BurstTiming timing = BurstTiming.Of(drives, cancellationToken: job.Cancellation);
        solution.Times(TimesFile, timing.Bursts.Select(burst => burst.PeakS));
        solution.Answer(WidthQuestion, Math.Round(timing.FwhmMs ?? 0));

        solution.Say(
            $"NMF gave {Wording.Count(drives.Rows.Length, "drive")}. A pulse of one shape was fitted to each peak, "
                + $"with its own time, height and width, which averages out the noise without smoothing."
        );
        solution.Say($"There are {timing.Bursts.Count} bursts, with a median width of {timing.FwhmMs:F0} ms.");
        const string caption = "The start of the first drive, and every burst's width.";
        solution.Exhibits.Add(new("bursts", caption, FirstDrive(drives, timing.Bursts), Widths(timing.Bursts)));
    }

    /// <summary>The width is log-uniform in one of the bands, and its jitter keeps its proportion.</summary>
    private static PulseSettings WithOwnWidth(PulseSettings pulses, RandomStream random)
    {
        (double leastMs, double mostMs) = Bands[random.Below(Bands.Length)];
        double widthMs = leastMs * Math.Pow(mostMs / leastMs, random.Uniform());
        return pulses with { FwhmMs = widthMs, FwhmJitterMs = pulses.FwhmJitterMs * widthMs / pulses.FwhmMs };
    }

    private static bool PublishedWidthWouldEarnMarks(double trueMs) =>
        Math.Abs(PublishedMs - trueMs) < AnswerMarks.WorthlessWidthError * trueMs;

    private static string[] Background(int rank) =>
        [
            "Hart and Giszter (2004) found that frogs' muscles are driven in bursts of a nearly constant duration. "
                + "A burst's duration is its full width at half maximum: "
                + "the time for which it stays above half of its height, measured from the resting level.",
            $"Your recording was made by {Wording.Count(rank, "synergy", "synergies")}, each a group of muscles "
                + $"with one drive, which comes in bursts. Their width is yours alone, so no published value will do.",
        ];

    private static string FirstStep(int rank) =>
        rank == 1
            ? "All the muscles share one drive. Estimate it, by averaging them or by NMF with one component."
            : Invariant(
                $"Bursts of different synergies overlap in the muscles, "
                    + $"so first separate the {rank} drives, by NMF or ICA."
            );

    private static IEnumerable<Deliverable> Form(int rank)
    {
        string times = Invariant(
            $"The time of every burst's peak, of all the synergies together. "
                + $"One counts if it is within {1000 * BurstMatch.ToleranceS} ms; missed and false ones both cost marks"
        );
        const string width = "The median width in milliseconds. Within 5% earns full marks";
        yield return new(TimesFile, DeliverableKind.Times, times) { Columns = rank };
        yield return new(WidthQuestion, DeliverableKind.Answer, width) { Placeholder = "1000" };
    }

    private static Part[] Parts(double widthMs) =>
        [
            Part.OfAnswer(WidthQuestion, MarkKind.Width, points: 60, Invariant($"{widthMs:F1}")),
            Part.OfFile(TimesFile, MarkKind.Times, points: 40, TruthName),
        ];

    private static Panel FirstDrive(Recording drives, IEnumerable<Burst> bursts)
    {
        double[] timesS = [.. drives.Clock.ToArray().Take(SamplesShown)];
        var drive = new Curve("Drive", timesS, drives.Rows[0][..timesS.Length]) { Kind = CurveKind.Line };
        return new(
            "",
            "Time (s)",
            "Drive (mV)",
            drive,
            HalfMaxima(bursts.Where(burst => burst.Synergy == 0 && burst.PeakS < timesS[^1]))
        );
    }

    /// <summary>A bar across each burst. NaN lifts the pen between them.</summary>
    private static Curve HalfMaxima(IEnumerable<Burst> bursts)
    {
        List<double> timesS = [];
        List<double> heights = [];
        foreach (Burst burst in bursts)
        {
            double halfWidthS = burst.FwhmMs / 2 / 1000;
            timesS.AddRange([burst.PeakS - halfWidthS, burst.PeakS + halfWidthS, double.NaN]);
            heights.AddRange(Enumerable.Repeat(burst.Amplitude / 2, 3));
        }

        return new("Width at half maximum", [.. timesS], [.. heights]) { Role = CurveRole.Estimate };
    }

    private static Panel Widths(IEnumerable<Burst> bursts)
    {
        double[] widthsMs = [.. bursts.Select(burst => burst.FwhmMs).Order()];
        double[] narrowerPercent = [.. widthsMs.Select((_, narrower) => 100.0 * narrower / widthsMs.Length)];
        return new(
            "",
            "Width (ms)",
            "Narrower bursts (%)",
            new Curve(null, widthsMs, narrowerPercent) { Kind = CurveKind.Line }
        );
    }
}
