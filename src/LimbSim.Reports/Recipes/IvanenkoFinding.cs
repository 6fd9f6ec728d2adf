using System.Globalization;
using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>The paper's factor analysis of the mean cycles, with as many factors as the result has synergies, whatever its method.</summary>
internal static class IvanenkoFinding
{
    private const string PooledLabel = "pooled";
    private const double LeastKmo = 0.5;

    public static RecipeFinding? Of(AnalysisResult result, Job job)
    {
        double least = result.Plan.Settings.LeastEigenvalue ?? IvanenkoRecipe.LeastEigenvalue;
        IReadOnlyList<string> muscles = result.Envelopes.Data.Channels;
        GaitFactors gait = job.Stage("Finding the factors of each mean cycle", () =>
            GaitFactors.Of(MeanCycle.In(result.Envelopes), result.RankChoice.Rank, least)
        );
        (string Label, CycleFactors Factors)[] sets = [.. gait.Conditions.Select(each => (each.Label, each.Factors))];
        sets = gait.BySpeed.Length > 1 ? [.. sets, (PooledLabel, gait.Pooled)] : sets;
        Exhibit pooled = GaitExhibits.Waveforms(
            "factors",
            gait.BySpeed.Length > 1
                ? "The factors of all tasks pooled, after the paper's Fig. 4. They are numbered by their own peaks, and two may be one burst at different shifts."
                : "The factors, after the paper's Fig. 4.",
            [(null, gait.Pooled)],
            GaitExhibits.Variance(gait.Pooled)
        );
        return new(
            "Patterns over the gait cycle",
            Paragraphs(gait, least),
            [.. GaitExhibits.Across(gait, muscles), pooled, GaitExhibits.Loadings(gait.Pooled, muscles)],
            Summary(gait, least)
        )
        {
            Tables = [SetTable(sets, least), .. gait.Conditions.Length > 1 ? new[] { ShiftTable(gait) } : []],
            Warnings = [.. Warnings(sets)],
            WriteFiles = folder => Write(folder, sets, muscles),
        };
    }

    private static string[] Paragraphs(GaitFactors gait, double least)
    {
        GaitCondition main = gait.BySpeed[^1],
            slowest = gait.BySpeed[0];
        string shift =
            main == slowest
                ? ""
                : Invariant(
                    $" Those of {Wording.Quote(slowest.Label)} come {Math.Abs(slowest.ShiftPercent):F1}% of a cycle {(slowest.ShiftPercent < 0 ? "earlier" : "later")}, and once aligned they correlate at {slowest.Correlation:F2}."
                );
        string peaks = Wording.List(main.Factors.PeaksPercent.Select(peak => Invariant($"{peak:F0}")));
        return
        [
            Invariant(
                $"{(gait.Conditions.Length > 1 ? $"For {Wording.Quote(main.Label)}" : "In the mean cycle")}, {100 * main.Factors.Shares.Sum():F1}% of the variance lies in {Wording.Count(main.Factors.Shares.Length, "factor")}, peaking at {peaks}% of the cycle.{shift}"
            ),
            Invariant(
                $"Each task and condition has a factor analysis of its own here, whereas the synergies above share one set of weights. Every muscle of every mean cycle is a variable. Components with eigenvalues above {least} were rotated by varimax, and as many kept as there are synergies. Factors were paired across conditions by their loadings, shifts are the peaks of circular cross-correlations, and correlations were averaged through Fisher's z."
            ),
            "A mean cycle takes the times of its first cycle, so the drives and bursts above cover one cycle of each condition.",
            "Bartlett's test takes the points of a cycle to be independent. Smoothed points are not, so it is nearly always significant, and communalities are high, even for unrelated muscles.",
        ];
    }

    private static IEnumerable<string> Warnings((string Label, CycleFactors Factors)[] sets)
    {
        if (sets.Where(set => set.Factors.Adequacy.Kmo < LeastKmo).Select(set => set.Label).ToArray() is [_, ..] poor)
        {
            yield return Invariant(
                $"KMO is below {LeastKmo}, the paper's limit for factor analysis, in: {string.Join("; ", poor)}. More muscles usually raise it."
            );
        }

        if (
            sets.Where(set => double.IsNaN(set.Factors.Adequacy.Kmo)).Select(set => set.Label).ToArray()
            is [_, ..] singular
        )
        {
            yield return $"KMO, Bartlett's test and communalities need at least two waveforms, none a sum of the others, so there are none for: {string.Join("; ", singular)}. The factors are unaffected.";
        }
    }

    private static FindingTable SetTable((string Label, CycleFactors Factors)[] sets, double least) =>
        new(
            [
                "Mean cycles",
                "Variables",
                Invariant($"Eigenvalues above {least}"),
                "Above 1",
                "Variance kept (%)",
                "KMO",
                "Bartlett p",
                "Mean communality",
            ],
            [
                .. sets.Select(set => (set.Label, set.Factors, set.Factors.Adequacy))
                    .Select(set =>
                        new[]
                        {
                            set.Label,
                            Text(set.Factors.Eigenvalues.Length, "F0"),
                            Text(set.Factors.CountAbove(least), "F0"),
                            Text(set.Factors.CountAbove(1), "F0"),
                            Text(100 * set.Factors.Shares.Sum(), "F1"),
                            Text(set.Adequacy.Kmo, "F2"),
                            set.Adequacy.Bartlett.P < 0.001 ? "< 0.001" : Text(set.Adequacy.Bartlett.P, "F3"),
                            Text(set.Adequacy.Communalities.Average(), "F3"),
                        }
                    ),
            ]
        );

    private static FindingTable ShiftTable(GaitFactors gait) =>
        new(
            ["Mean cycles", "Against", "Mean delay (% of cycle)", "Range over factors", "r once aligned"],
            [
                .. gait
                    .Conditions.Where(each => each.Label != each.Reference)
                    .Select(each => (Condition: each, Delays: Spread.Of(each.Shifts, shift => shift.Percent)))
                    .Select(each =>
                        new[]
                        {
                            each.Condition.Label,
                            each.Condition.Reference,
                            Text(each.Delays.Mean, "F1"),
                            $"{Text(each.Delays.Least, "F1")} to {Text(each.Delays.Most, "F1")}",
                            Text(each.Condition.Correlation, "F2"),
                        }
                    ),
            ]
        );

    private static string Text(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "none";

    private static JsonObject Summary(GaitFactors gait, double least) =>
        new()
        {
            ["least_eigenvalue"] = least,
            ["pooled"] = With([], gait.Pooled, least),
            ["conditions"] = Json.Array(
                gait.Conditions.Select(each =>
                    With(
                        new()
                        {
                            ["task"] = each.Task,
                            ["condition"] = each.Condition,
                            ["reference"] = each.Reference,
                            ["shift_percent"] = Json.Number(each.ShiftPercent),
                            ["shifts_percent"] = Json.Array(each.Shifts.Select(shift => shift.Percent)),
                            ["aligned_r"] = Json.Number(each.Correlation),
                        },
                        each.Factors,
                        least
                    )
                )
            ),
        };

    private static JsonObject With(JsonObject json, CycleFactors factors, double least)
    {
        json["eigenvalues_above_least"] = factors.CountAbove(least);
        json["eigenvalues_above_1"] = factors.CountAbove(1);
        json["variance_shares"] = Json.Array(factors.Shares);
        json["peaks_percent"] = Json.Array(factors.PeaksPercent);
        json["kmo"] = Json.Number(factors.Adequacy.Kmo);
        json["bartlett_chi_squared"] = Json.Number(factors.Adequacy.Bartlett.Statistic);
        json["bartlett_p"] = Json.Number(factors.Adequacy.Bartlett.P);
        json["communalities"] = Json.Array(factors.Adequacy.Communalities);
        return json;
    }

    private static void Write(string folder, (string Label, CycleFactors Factors)[] sets, IReadOnlyList<string> muscles)
    {
        string[] names = [.. sets[0].Factors.Scores.Select((_, i) => Invariant($"F{i + 1}"))];
        CsvWriter.WriteTable(
            Path.Combine(folder, "factor_scores.csv"),
            ["set", "cycle_percent", .. names],
            sets.SelectMany(set =>
                Vectors
                    .Transpose(set.Factors.Scores)
                    .Select(
                        object?[] (scores, point) =>
                            [set.Label, 100.0 * point / set.Factors.Scores[0].Length, .. scores]
                    )
            )
        );
        CsvWriter.WriteTable(
            Path.Combine(folder, "factor_loadings.csv"),
            ["set", "muscle", .. names],
            sets.SelectMany(set =>
                Vectors
                    .Transpose(set.Factors.Loadings)
                    .Select(object?[] (loadings, muscle) => [set.Label, muscles[muscle], .. loadings])
            )
        );
    }
}
