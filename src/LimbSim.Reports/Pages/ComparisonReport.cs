namespace LimbSim.Reports;

/// <summary>The report of a comparison between results.</summary>
internal static class ComparisonReport
{
    public static Page Of(Comparison comparison, WeightScale scale)
    {
        PairComparison pair = comparison.Pair;
        var page = new Page(
            comparison.Cohort is { } cohort
                ? $"{Wording.Count(cohort.Subjects.Count, "result")} compared"
                : $"{pair.First.Name} beside {pair.Second.Name}"
        );
        page.Finding(
            Invariant(
                $"Between {pair.First.Name} and {pair.Second.Name}, {Wording.Count(pair.Matches.Length, "pair")} of synergies have a mean scalar product of {pair.Matches.Average(match => match.Cosine):F2}, and their subspaces share {Wording.Count(pair.SharedDimension, "dimension")}."
            )
        );
        page.Add(Summary(comparison)).Add("", ComparisonExhibits.All("", comparison));
        return page.Heading("Methods").Text(Methods(comparison, scale));
    }

    public static Table Summary(Comparison comparison)
    {
        PairComparison pair = comparison.Pair;
        List<string[]> rows =
        [
            ["Synergies", Invariant($"{pair.First.Weights.Rank} and {pair.Second.Weights.Rank}")],
            ["Scalar product of pairs", Spread.Of(pair.Matches, match => match.Cosine).Text("F2")],
            [
                Invariant($"Shared dimensions (principal cosine of {pair.Threshold:F2} or more)"),
                Invariant($"{pair.SharedDimension}"),
            ],
        ];
        rows.AddRange(
            pair.Merged.Select(blend =>
                new[]
                {
                    $"Merged into the second's {pair.Second.SynergyNames[blend.Synergy]}",
                    Wording.List(blend.Parts.Select(part => pair.First.SynergyNames[part])),
                }
            )
        );
        rows.AddRange(
            pair.Split.Select(blend =>
                new[]
                {
                    $"Split from the first's {pair.First.SynergyNames[blend.Synergy]}",
                    Wording.List(blend.Parts.Select(part => pair.Second.SynergyNames[part])),
                }
            )
        );
        if (comparison.Shared is { } found)
        {
            rows.Add([
                "Pooled: shared, first's own, second's own",
                Invariant($"{found.Shared.Length}, {found.FirstOnly.Length}, {found.SecondOnly.Length}"),
            ]);
        }

        if (comparison.Cohort is { } cohort)
        {
            rows.Add(["Template", cohort.Subjects[cohort.TemplateIndex].Name]);
            rows.Add([
                "Inner product with it, greedy and optimal",
                Invariant(
                    $"{cohort.MeanCorrelationWithTemplate(AlignmentRule.Greedy):F3} and {cohort.MeanCorrelationWithTemplate(AlignmentRule.Optimal):F3}"
                ),
            ]);
            rows.AddRange(
                cohort
                    .Groups.Where(group => group.Tests is not null)
                    .Select(group =>
                        new[]
                        {
                            $"Significant muscles in a synergy, {group.Name}",
                            Spread
                                .Of(Enumerable.Range(0, cohort.Rank), k => group.SignificantMuscles(k).Count())
                                .Text("F1"),
                        }
                    )
            );
        }

        if (comparison.Joint is { } joint)
        {
            rows.Add([
                "R² of each group from joint components",
                Invariant(
                    $"{joint.Pairs.Average(each => each.FirstR2):F2} and {joint.Pairs.Average(each => each.SecondR2):F2}"
                ),
            ]);
            rows.Add(["Angle to the unity line, degrees", Table.Cell(joint.AngleToUnityDeg, "F1")]);
        }

        if (comparison.Packets is { } packets)
        {
            rows.Add([
                Invariant($"Mean amplitude of {packets.Band.LowMs:F0}–{packets.Band.HighMs:F0} ms packets"),
                string.Join(
                    " and ",
                    packets.Groups.Select(group => Table.Cell(Stats.Mean(group.AmplitudesInBand), "F1"))
                ),
            ]);
            rows.Add(["Kolmogorov-Smirnov p of those", Table.Cell(packets.Amplitudes.P, "G2")]);
        }

        return new(["Comparison", $"{pair.First.Name} and {pair.Second.Name}"], rows);
    }

    private static string Methods(Comparison comparison, WeightScale scale) =>
        $"LimbSim {Manifest.Version} compared the weights {(scale == WeightScale.Normalized ? "as factorised, which removes electrode gain" : "in the recordings' own scale, which takes their electrodes' gains to be alike")}. Synergies were paired by optimal assignment on their scalar products. A dimension counted as shared if its principal cosine passed the 2.5th percentile of what Gaussian noise of 0.1 leaves of a set's likeness to itself. Merging and splitting were sought by non-negative least squares."
        + (
            comparison.Shared is null
                ? ""
                : " Shared and specific synergies were then extracted together by NMF of the pooled envelopes, sharing more until the specific ones were unlike."
        )
        + (
            comparison.Clusters is null
                ? ""
                : " Each group's synergies were clustered by Ward's method on Minkowski distances of power 3."
        )
        + (
            comparison.Cohort is { } cohort
                ? $" The template was the matrix most like all the others, and the rest were aligned to it by {SettingKeys.NameOf(cohort.Rule)} matching of inner products. Muscles were tested against the weights of the minor components by Student's t, at 5% and with no correction."
                : ""
        )
        + (
            comparison.Joint is null
                ? ""
                : " Subjects of the two groups were paired in order, and each pair's envelopes joined and analysed by logistic Infomax."
        )
        + (
            comparison.Packets is null
                ? ""
                : " Packets came from the best basis of each drive, and were pooled over subjects, so their tests overstate the certainty of a difference between groups."
        );
}
