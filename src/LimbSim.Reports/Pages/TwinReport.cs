namespace LimbSim.Reports;

/// <summary>The report of how far a result can be trusted.</summary>
internal static class TwinReport
{
    public static Page Of(string name, Twin twin)
    {
        (TwinTrials trials, string method) = (twin.Trials, Findings.NameOf(twin.Result.Method));
        var page = new Page($"How far can {name} be trusted?");
        page.Finding(
            Invariant(
                $"On simulated recordings like yours, {method} comes within {trials.ExpectedAngleDeg:F1}° of the true weights ({twin.IntervalDeg.Low:F1}° to {twin.IntervalDeg.High:F1}° in 95% of them). "
            )
                + Invariant(
                    $"The {trials.Rule.Name} rule finds the rank of {twin.Synergies.Length} in {100 * trials.RankChance:F0}%."
                )
        );
        page.Warnings(twin.Warnings()).Add("", TwinExhibits.Errors(twin));
        page.Heading("What would help")
            .Text(Length(twin))
            .Text(Method(twin))
            .Add(
                new Table(
                    ["Method", "Angle on the same replicates, degrees"],
                    [.. twin.Methods.Select(each => new[] { each.Method, Table.Cell(each.AngleDeg, "F1") })]
                )
            );
        page.Heading("Synergies and muscles")
            .Text(
                Invariant(
                    $"A synergy is unreliable if either angle passes {Twin.MostAngleDeg}°. A muscle is, if the root mean square error of its least certain weight passes {Twin.MostWeightError}, with synergies as factorised and at unit length."
                )
            )
            .Add(Reliabilities("Synergy", ", degrees", twin.Synergies, "F1"))
            .Add(Reliabilities("Muscle", "", twin.Muscles, "F2"))
            .Add("", TwinExhibits.Intervals(twin));
        page.Heading("Is the twin like your data?")
            .Add(
                new Table(
                    ["Measure", "Real", "Twin"],
                    [
                        Row($"R² of {method}", each => each.R2, "F3"),
                        Row("Median width of the drives' peaks, ms", each => each.BurstWidthMs, "F0"),
                        Row("Mean correlation between drives, unsigned", each => each.DriveCorrelation, "F2"),
                    ]
                )
            );
        page.Add("", TwinExhibits.Statistics(twin), TwinExhibits.Envelopes(twin));
        return page.Heading("What the twin assumes").List(Twin.Assumptions).Heading("Methods").Text(Methods(twin));

        string[] Row(string label, Func<Likeness, double?> measure, string format) =>
            [label, Table.Cell(measure(twin.Real), format), Table.Cell(measure(twin.Made), format)];
    }

    public static Table Summary(Twin twin) =>
        new(
            ["On the twin", twin.Result.Method.Name],
            [
                [
                    "Expected error in weights, degrees (95%)",
                    Invariant(
                        $"{twin.Trials.ExpectedAngleDeg:F1} ({twin.IntervalDeg.Low:F1}–{twin.IntervalDeg.High:F1})"
                    ),
                ],
                ["Scatter under the bootstrap, degrees", Table.Cell(twin.Bootstrap.AnglesDeg.Average(), "F1")],
                [
                    Invariant($"Chance that {twin.Trials.Rule.Name} finds the rank of {twin.Synergies.Length}"),
                    Invariant($"{100 * twin.Trials.RankChance:F0}%"),
                ],
                ["Unreliable synergies", Unreliable(twin.Synergies)],
                ["Unreliable muscles", Unreliable(twin.Muscles)],
                ["Error with four times the record, degrees", Table.Cell(twin.Lengths?.FourfoldDeg, "F1")],
                [
                    "A better method (its error, degrees)",
                    twin.BetterMethod is var (method, angleDeg) ? Invariant($"{method} ({angleDeg:F1})") : "none",
                ],
            ]
        );

    private static string Unreliable(Reliability[] items) =>
        items.Any(item => item.IsUnreliable)
            ? Wording.List(items.Where(item => item.IsUnreliable).Select(item => item.Name))
            : "none";

    private static Table Reliabilities(string kind, string unit, Reliability[] items, string format) =>
        new(
            [kind, "Twin" + unit, "Bootstrap" + unit, "Verdict"],
            [
                .. items.Select(item =>
                    new[]
                    {
                        item.Name,
                        Table.Cell(item.InTwin, format),
                        Table.Cell(item.InBootstrap, format),
                        item.IsUnreliable ? "unreliable" : "",
                    }
                ),
            ]
        );

    private static string Length(Twin twin) =>
        twin.Lengths is var (halfDeg, fourfoldDeg)
            ? (
                twin.LongerHelps == true
                    ? "A longer record would help. "
                    : "A longer record would help little, since most of the error is the method's bias. "
            )
                + Invariant(
                    $"Half the record gives {halfDeg:F1}°, from which four times the record would give about {fourfoldDeg:F1}°."
                )
            : "The record is too short to halve, so the gain from a longer one could not be measured.";

    private static string Method(Twin twin) =>
        twin.BetterMethod is var (method, _)
            ? $"Another method would help: try --method {method}. The twin's truth came from a pulse fit, so pulse and nmf-gamma do better here than they may on a body."
            : "No other method does clearly better.";

    private static string Methods(Twin twin)
    {
        (Scenario scenario, ReplaySettings replay) = (twin.Scenario, twin.Scenario.Replay!);
        return Invariant(
                $"LimbSim {Manifest.Version} fitted the envelopes with its pulse method at the result's rank. {scenario.Task.Describe()} "
            )
            + Invariant(
                $"Its noise was tuned until the weights left residuals of the real size in each muscle, with the real smoothness and dependence on the signal. Each of {twin.Trials.Ranks.Length} replicates was {scenario.DurationS:G4} s of "
            )
            + Invariant(
                $"{(replay.RawEmg ? "raw EMG" : "envelopes")} at {scenario.RateHz:G6} Hz, and was analysed blind with the result's own {(replay.RawEmg ? "recipe, method and rank" : "normalisation, method and rank")}. "
            )
            + Invariant(
                $"Angles are between weights in the recording's own scale. The bootstrap redrew {Wording.Count(Episodes.Of(twin.Result.Envelopes).Length, "block")} of the real envelopes {twin.Bootstrap.AnglesDeg.Length} times. scenario.toml reruns the twin."
            );
    }
}
