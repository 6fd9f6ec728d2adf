namespace LimbSim.Reports;

/// <summary>The report of a comparison between results.</summary>
internal static class ComparisonReport
{
    public static Page Of(ResultComparison comparison)
    {
        Comparison parts = comparison.Parts;
        string title = parts.Cohort is { } cohort
            ? $"{Wording.Count(cohort.Subjects.Count, "result")} compared"
            : $"{parts.Pair.First.Name} beside {parts.Pair.Second.Name}";
        var page = new Page(title);
        page.Finding(Finding(comparison)).Add(Summary(comparison)).Add("", ComparisonExhibits.All("", parts));
        return page.Heading("Methods").Text(string.Join(' ', Methods(parts, comparison.Scale)));
    }

    public static Table Summary(ResultComparison comparison)
    {
        Comparison parts = comparison.Parts;
        List<string[]> rows = [.. PairRows(parts.Pair)];
        if (parts.Shared is { } found)
        {
            string counts = Invariant($"{found.Shared.Length}, {found.FirstOnly.Length}, {found.SecondOnly.Length}");
            rows.Add(["Pooled: shared, first's own, second's own", counts]);
        }

        if (comparison.Cohort is { } cohort)
        {
            rows.AddRange(CohortRows(cohort));
        }

        if (parts.Joint is { } joint)
        {
            rows.AddRange(JointRows(joint));
        }

        if (parts.Packets is { } packets)
        {
            rows.AddRange(PacketRows(packets, comparison.Cohort!.Packets));
        }

        return new(["Comparison", NamesOf(parts.Pair)], rows);
    }

    private static string NamesOf(PairComparison pair) => $"{pair.First.Name} and {pair.Second.Name}";

    private static string Finding(ResultComparison comparison)
    {
        string pairs = Wording.Count(comparison.Pairs.Count, "pair");
        string dimensions = Wording.Count(comparison.SharedDimension, "dimension");
        return Invariant(
            $"Between {NamesOf(comparison.Parts.Pair)}, {pairs} of synergies have a mean scalar product "
                + $"of {comparison.MeanCosine:F2}, and their subspaces share {dimensions}."
        );
    }

    private static IEnumerable<string[]> PairRows(PairComparison pair)
    {
        string shared = Invariant($"Shared dimensions (principal cosine of {pair.Threshold:F2} or more)");
        yield return ["Synergies", Invariant($"{pair.First.Weights.Rank} and {pair.Second.Weights.Rank}")];
        yield return ["Scalar product of pairs", Spread.Of(pair.Matches, match => match.Cosine).Text("F2")];
        yield return [shared, Invariant($"{pair.SharedDimension}")];
        foreach (Blend blend in pair.Merged)
        {
            yield return BlendRow("Merged into the second's", blend, pair.Second, pair.First);
        }

        foreach (Blend blend in pair.Split)
        {
            yield return BlendRow("Split from the first's", blend, pair.First, pair.Second);
        }
    }

    private static string[] BlendRow(string label, Blend blend, Subject wholes, Subject parts)
    {
        IEnumerable<string> partNames = blend.Parts.Select(part => parts.SynergyNames[part]);
        return [$"{label} {wholes.SynergyNames[blend.Synergy]}", Wording.List(partNames)];
    }

    private static IEnumerable<string[]> CohortRows(CohortSummary cohort)
    {
        string correlations = Invariant($"{cohort.GreedyCorrelation:F3} and {cohort.OptimalCorrelation:F3}");
        yield return ["Template", cohort.TemplateName];
        yield return ["Inner product with it, greedy and optimal", correlations];
        foreach (GroupSummary summary in cohort.Groups)
        {
            if (summary.SignificantMuscles is { } bySynergy)
            {
                Spread counts = Spread.Of(bySynergy, muscles => muscles.Length);
                yield return [$"Significant muscles in a synergy, {summary.Group.Name}", counts.Text("F1")];
            }
        }
    }

    private static IEnumerable<string[]> JointRows(JointIca joint)
    {
        double firstR2 = joint.Pairs.Average(pair => pair.FirstR2);
        double secondR2 = joint.Pairs.Average(pair => pair.SecondR2);
        yield return ["R² of each group from joint components", Invariant($"{firstR2:F2} and {secondR2:F2}")];
        yield return ["Angle to the unity line, degrees", Table.Cell(joint.AngleToUnityDeg, "F1")];
    }

    private static IEnumerable<string[]> PacketRows(PacketContrast packets, PacketSummary[] groups)
    {
        string label = Invariant($"Mean amplitude of {packets.Band.LowMs:F0}–{packets.Band.HighMs:F0} ms packets");
        yield return [label, string.Join(" and ", groups.Select(group => Table.Cell(group.MeanAmplitude, "F1")))];
        yield return ["Kolmogorov-Smirnov p of those", Table.Cell(packets.Amplitudes.P, "G2")];
    }

    /// <summary>The sentences for whichever parts were done.</summary>
    private static IEnumerable<string> Methods(Comparison parts, WeightScale scale)
    {
        string how =
            scale == WeightScale.Normalized
                ? "as factorised, which removes electrode gain"
                : "in the recordings' own scale, which takes their electrodes' gains to be alike";
        yield return $"LimbSim {Manifest.Version} compared the weights {how}.";
        yield return "Synergies were paired by optimal assignment on their scalar products.";
        yield return "A dimension counted as shared if its principal cosine passed the 2.5th percentile "
            + "of what Gaussian noise of 0.1 leaves of a set's likeness to itself.";
        yield return "Merging and splitting were sought by non-negative least squares.";
        if (parts.Shared is not null)
        {
            yield return "Shared and specific synergies were then extracted together by NMF of the pooled envelopes, "
                + "sharing more until the specific ones were unlike.";
        }

        if (parts.Clusters is not null)
        {
            yield return "Each group's synergies were clustered by Ward's method on Minkowski distances of power 3.";
        }

        if (parts.Cohort is { } cohort)
        {
            yield return "The template was the matrix most like all the others, "
                + $"and the rest were aligned to it by {SettingKeys.NameOf(cohort.Rule)} matching of inner products.";
            yield return "Muscles were tested against the weights of the minor components by Student's t, "
                + "at 5% and with no correction.";
        }

        if (parts.Joint is not null)
        {
            yield return "Subjects of the two groups were paired in order, "
                + "and each pair's envelopes joined and analysed by logistic Infomax.";
        }

        if (parts.Packets is not null)
        {
            yield return "Packets came from the best basis of each drive, and were pooled over subjects, "
                + "so their tests overstate the certainty of a difference between groups.";
        }
    }
}
