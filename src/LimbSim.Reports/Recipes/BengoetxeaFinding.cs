using System.Globalization;

namespace LimbSim.Reports;

/// <summary>Words each movement's components, and the tests between movements.</summary>
internal static class BengoetxeaFinding
{
    private const double LeastPShown = 1e-4;

    public static RecipeFinding Of(MovementComparison comparison)
    {
        MovementAnalysis analysis = comparison.Analysis;
        string[] paragraphs =
        [
            Finding(comparison),
            $"{OfClusters(analysis)} {OfNormality(comparison)}",
            OfUnit(analysis),
        ];
        Table[] tables = comparison.Tests.Length == 0 ? [] : [TestTable(comparison)];
        return new("Components of each movement", paragraphs, tables, MovementExhibits.Of(analysis));
    }

    public static string PText(double p) => p < LeastPShown ? "< 0.0001" : Text(p, "F4");

    private static string Text(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "n/a";

    private static string Finding(MovementComparison comparison)
    {
        Movement[] movements = comparison.Analysis.Movements;
        string share = Spread.Of(movements, movement => 100 * movement.VarianceShare).Text("F0", "%");
        string verdict = comparison.Tests.Any(each => each.Test.WasPossible) ? $" {Verdict(comparison)}" : "";
        return Invariant(
            $"Three components hold {share} of the standardised variance in each of {movements.Length} movements."
                + $"{verdict} Loadings follow the drives as well as the modules, "
                + $"so a difference does not show that the modules changed."
        );
    }

    private static string Verdict(MovementComparison comparison)
    {
        ILookup<string, string> differing = comparison
            .Tests.Where(each => each.Test.IsSignificant)
            .ToLookup(each => each.Contrast, each => each.Test.Component);
        IEnumerable<string> contrasts = differing.Select(contrast => $"{contrast.Key} ({string.Join(", ", contrast)})");
        string causes = differing.Count > 0 ? Wording.List(contrasts) : "nothing that was tested";
        return Invariant($"At p < {LoadingTest.Level}, the loadings differ with {causes}.");
    }

    private static string OfClusters(MovementAnalysis analysis)
    {
        LoadingClusters principal = analysis.Principal;
        LoadingClusters varimax = analysis.Varimax;
        string repaired = Wording.Count(principal.RepairedCount, "movement");
        string p = PText(analysis.PrincipalAgainstVarimax.P);
        return Invariant(
            $"k-means put two vectors of one movement in the same cluster for {repaired} with principal components "
                + $"(PC), and for {varimax.RepairedCount} with varimax (VM). The mean distance from a cluster's mean "
                + $"is {principal.MeanDistance:F2} for PC and {varimax.MeanDistance:F2} for VM "
                + $"(planned comparison, p: {p})."
        );
    }

    private static string OfNormality(MovementComparison comparison)
    {
        TestResult[] tests = [.. comparison.Normality.SelectMany(byMuscle => byMuscle)];
        int rejected = tests.Count(test => test.IsSignificant);
        return Invariant(
            $"Kolmogorov-Smirnov tests reject normality for {rejected} of {tests.Length} loadings "
                + $"at p < {TestResult.Level}."
        );
    }

    private static string OfUnit(MovementAnalysis analysis)
    {
        if (analysis.Subjects == 1)
        {
            return "The unit of observation is the movement, and a condition's reaches count as one. "
                + "With one recording, the tests speak only of this subject.";
        }

        return Invariant($"The unit of observation is the movement, pooled over {analysis.Subjects} recordings ")
            + "as in Bengoetxea et al. (2015), and a condition's reaches count as one. "
            + "That treats a subject's movements as independent. "
            + "The column for subject means repeats each test with one observation for each recording and group.";
    }

    private static Table TestTable(MovementComparison comparison)
    {
        MovementAnalysis analysis = comparison.Analysis;
        string[] header =
        [
            "Contrast",
            "Wilks' λ",
            "F (degrees of freedom)",
            "p",
            .. IfJoined(analysis, "p, subject means"),
            "Muscles that differ (ANOVA, p < 0.05)",
        ];
        return new(header, [.. comparison.Tests.Select(each => Row(each.Contrast, each.Test, analysis))]);
    }

    private static string[] Row(string contrast, LoadingTest test, MovementAnalysis analysis)
    {
        Manova manova = test.OfMovements;
        string f = $"{Text(manova.F, "F2")} ({Text(manova.EffectDof, "F0")}, {Text(manova.ErrorDof, "0.#")})";
        IEnumerable<string> differing = analysis.Muscles.Where((_, muscle) => test.ByMuscle[muscle].Test.IsSignificant);
        string muscles = test.IsSignificant ? string.Join(", ", differing) : "";
        string[] ofSubjects = IfJoined(analysis, PText(test.OfSubjects.P));
        return [$"{contrast}, {test.Component}", Text(manova.Lambda, "F3"), f, PText(manova.P), .. ofSubjects, muscles];
    }

    /// <summary>The column for subject means needs several recordings.</summary>
    private static string[] IfJoined(MovementAnalysis analysis, string cell) => analysis.Subjects > 1 ? [cell] : [];
}
