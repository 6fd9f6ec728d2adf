namespace LimbSim.Reports;

/// <summary>The report of how far a result can be trusted.</summary>
internal static class TwinReport
{
    private const string None = "none";

    private const string Introduction =
        "Nobody knows the true synergies behind your record. So LimbSim made a twin of it: a simulation with known "
        + "synergies like yours, and with your muscles' own residuals as its noise. It then ran your analysis on many "
        + "runs of the twin, called replicates. An error is the angle between a synergy's weights and the true ones: "
        + "0° is a perfect match, and 90° means no muscle in common.";

    private const string FingerprintNote =
        "The nearer the two columns, the more the twin's figures are worth. Unshared variance is the part of a muscle "
        + "that the others cannot predict, memory is how slow that part is, "
        + "and the floor is a muscle's resting level over its peaks.";

    public static Page Of(Twin twin)
    {
        var page = new Page($"How far can {twin.Result.Name} be trusted?");
        page.Finding(Finding(twin)).Warnings(twin.Warnings).Text(Introduction).Add("", TwinExhibits.Errors(twin));
        AddHalves(page.Contents(), twin.Trials.Halves);
        page.Heading("What would help").Text(LengthAdvice(twin)).Text(MethodAdvice(twin)).Add(MethodErrors(twin));
        AddReliabilities(page.FoldTheRest(), twin);
        page.Heading("Is the twin like your data?").Add(Likenesses(twin)).Text(FingerprintNote);
        page.Add("", TwinExhibits.Statistics(twin), TwinExhibits.Envelopes(twin));
        page.Heading("What the twin assumes").List(TwinWarnings.Assumptions);
        return page.Heading("Methods").Text(Methods(twin));
    }

    /// <summary>For the terminal.</summary>
    public static Table Summary(Twin twin) => new(["On the twin", twin.Result.Method.Name], [.. SummaryRows(twin)]);

    private static IEnumerable<string[]> SummaryRows(Twin twin)
    {
        (double lowDeg, double highDeg) = twin.IntervalDeg;
        string expected = Invariant($"{twin.ExpectedAngleDeg:F1} ({lowDeg:F1}–{highDeg:F1})");
        string rank = Invariant($"Chance that {twin.Trials.Rule.Name} finds the rank of {twin.Synergies.Length}");
        string better = twin.BetterMethod is { } best ? Invariant($"{best.Method} ({best.AngleDeg:F1})") : None;
        yield return ["Expected error in weights, degrees (95%)", expected];
        yield return ["Scatter under the bootstrap, degrees", Table.Cell(twin.BootstrapAngleDeg, "F1")];
        yield return ["Between halves, predicted, degrees", Table.Cell(twin.HalvesAngleDeg?.Predicted, "F1")];
        yield return ["Between the real halves, degrees", Table.Cell(twin.HalvesAngleDeg?.Real, "F1")];
        yield return [rank, Invariant($"{100 * twin.RankRightChance:F0}%")];
        yield return ["Unreliable synergies", ListOrNone(twin.UnreliableSynergies)];
        yield return ["Unreliable muscles", ListOrNone(twin.UnreliableMuscles)];
        yield return ["Error with four times the record, degrees", Table.Cell(twin.Lengths?.FourfoldDeg, "F1")];
        yield return ["A better method (its error, degrees)", better];
    }

    private static string ListOrNone(IReadOnlyList<string> names) => names.Count > 0 ? Wording.List(names) : None;

    private static string Finding(Twin twin)
    {
        string method = MethodNames.InSentence(twin.Result.Method.Name);
        (double lowDeg, double highDeg) = twin.IntervalDeg;
        string weights = Invariant(
            $"On simulated recordings like yours, {method} misses the true weights by {twin.ExpectedAngleDeg:F1}° "
                + $"on average ({lowDeg:F1}° to {highDeg:F1}° in 95% of them)."
        );
        string rank = Invariant(
            $"The {twin.Trials.Rule.Name} rule finds their true number of synergies, {twin.Synergies.Length}, "
                + $"in {100 * twin.RankRightChance:F0}% of them."
        );
        return $"{weights} {rank} {SynergyVerdict(twin.UnreliableSynergies)}";
    }

    private static string SynergyVerdict(IReadOnlyList<string> unreliable) =>
        unreliable.Count switch
        {
            0 => "No synergy is unreliable.",
            1 => $"{unreliable[0]} is unreliable.",
            _ => $"{Wording.List(unreliable)} are unreliable.",
        };

    private static void AddHalves(Page page, HalvesCheck? halves)
    {
        page.Heading("A check on your own data");
        if (halves is null)
        {
            page.Text("This record is too short to fit in two halves, so the twin is unchecked.");
            return;
        }

        string verdict = halves.Passes ? "passes" : "fails";
        page.Text(
            Invariant(
                $"Your error cannot be measured, but the angle between the weights of the record's first and second "
                    + $"halves can. The twin should predict it within a factor of {HalvesCheck.MostRatio}, "
                    + $"and it {verdict}. This checks its scatter, and not a bias that both halves share."
            )
        );
        (double predictedDeg, double lowDeg, double highDeg) = halves.PredictedDeg;
        string[][] rows =
        [
            ["Predicted by the twin (95%)", Invariant($"{predictedDeg:F1} ({lowDeg:F1}–{highDeg:F1})")],
            ["Real", Table.Cell(halves.RealDeg, "F1")],
        ];
        page.Add(new Table(["Halves", "Mean angle, degrees"], rows));
    }

    private static string LengthAdvice(Twin twin)
    {
        if (twin.Lengths is not { } lengths)
        {
            return "The record could not be halved, so the gain from a longer one could not be measured.";
        }

        string verdict =
            twin.LongerHelps == true
                ? "A longer record would help."
                : "A longer record would help little, since most of the error is the method's bias.";
        return Invariant(
            $"{verdict} The error is {lengths.HalfDeg:F1}° with half the record and {twin.ExpectedAngleDeg:F1}° "
                + $"with all of it, so four times the record would give about {lengths.FourfoldDeg:F1}°."
        );
    }

    private static string MethodAdvice(Twin twin)
    {
        if (twin.BetterMethod is { } better)
        {
            return $"Another method would help: try --method {better.Method}.";
        }

        const string verdict = "No other method does clearly better here.";
        const string caution =
            "The twin's drives keep some of the record's noise, so a method that models them, such as pulse, "
            + "may gain more on your data than it does on the twin.";
        return twin.Result.Method is PulseFit ? verdict : $"{verdict} {caution}";
    }

    private static Table MethodErrors(Twin twin)
    {
        int compared = Math.Min(twin.Trials.Ranks.Length, TwinTrials.MostRivalReplicates);
        return new(
            ["Method", Invariant($"Error on the first {compared} replicates, degrees")],
            [.. twin.Trials.Methods.Select(RowOf)]
        );

        static string[] RowOf(MethodError error) => [error.Method, Table.Cell(error.AngleDeg, "F1")];
    }

    private static void AddReliabilities(Page page, Twin twin)
    {
        string synergies = Invariant(
            $"The twin's error includes the method's bias. The bootstrap's is only scatter: how far your weights move "
                + $"when your own cycles or seconds are drawn again at random. "
                + $"A synergy is unreliable if either passes {Reliability.MostAngleDeg}°. "
                + $"So one that held between the halves of your record can still be unreliable here."
        );
        string muscles = Invariant(
            $"A muscle's error is the root mean square error of its least certain weight, with each synergy at unit "
                + $"length. The muscle is unreliable if either error passes {Reliability.MostWeightError}."
        );
        page.Heading("Synergies and muscles").Text(synergies);
        page.Add(Reliabilities("Synergy", ", degrees", twin.Synergies, "F1"));
        page.Text(muscles).Add(Reliabilities("Muscle", "", twin.Muscles, "F2"));
        page.Add("", TwinExhibits.Intervals(twin));
    }

    private static Table Reliabilities(string kind, string unit, Reliability[] items, string format)
    {
        return new([kind, "Twin" + unit, "Bootstrap" + unit, "Verdict"], [.. items.Select(RowOf)]);

        string[] RowOf(Reliability item) =>
            [
                item.Name,
                Table.Cell(item.InTwin, format),
                Table.Cell(item.InBootstrap, format),
                item.IsUnreliable ? "unreliable" : "reliable",
            ];
    }

    private static Table Likenesses(Twin twin)
    {
        string method = Findings.NameOf(twin.Result.Method);
        string[][] rows =
        [
            RowOf("Unshared variance", each => each.Fingerprint?.UnsharedVariance, "F3"),
            RowOf("Memory", each => each.Fingerprint?.Memory, "F2"),
            RowOf("Floor", each => each.Fingerprint?.Floor, "F3"),
            RowOf($"R² of {method}", each => each.R2, "F3"),
            RowOf("Median width of the drives' peaks, ms", each => each.BurstWidthMs, "F0"),
            RowOf("Mean correlation between drives, unsigned", each => each.DriveCorrelation, "F2"),
        ];
        return new(["Measure", "Real", "Twin"], rows);

        string[] RowOf(string label, Func<Likeness, double?> measure, string format) =>
            [
                label,
                Table.Cell(measure(twin.Resemblance.Real), format),
                Table.Cell(measure(twin.Resemblance.Twin), format),
            ];
    }

    private static string Methods(Twin twin)
    {
        Scenario scenario = twin.Scenario;
        ReplaySettings replay = scenario.Replay!;
        string signals = replay.RawEmg ? "raw EMG" : "envelopes";
        string conditioning = replay.RawEmg ? "recipe" : "normalisation";
        string building =
            $"LimbSim {Manifest.Version} fitted the envelopes at the result's rank, in a way that lessens the usual "
            + "bias, and took that fit for the twin's truth. Each muscle was given its real residual, moved in time, "
            + "and scaled until the twin's residuals were of the real size.";
        string replicates = Invariant(
            $"Each of {twin.Trials.Ranks.Length} replicates was {scenario.DurationS:G4} s of {signals} "
                + $"at {scenario.RateHz:G6} Hz, and was analysed blind with the result's own {conditioning}, "
                + $"method and rank."
        );
        const string angles =
            "Errors are angles between weights in the recording's own scale. "
            + "The angle between halves is between weights as factorised, as in the analysis's own report.";
        string bootstrap = Invariant(
            $"The bootstrap redrew {Wording.Count(twin.BootstrapBlocks, "block")} of the real envelopes "
                + $"{twin.Bootstrap.AnglesDeg.Length} times."
        );
        return $"{building} {replicates} {angles} {bootstrap} scenario.toml reruns the twin.";
    }
}
