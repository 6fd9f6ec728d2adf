using System.Globalization;

namespace LimbSim.Reports;

/// <summary>Words the factor analysis of the mean gait cycles.</summary>
internal static class IvanenkoFinding
{
    private const double LeastPShown = 0.001;

    public static RecipeFinding Of(GaitAnalysis analysis)
    {
        GaitFactors gait = analysis.Gait;
        Table[] tables = gait.Conditions.Length > 1 ? [SetTable(analysis), ShiftTable(gait)] : [SetTable(analysis)];
        Exhibit[] exhibits =
        [
            .. GaitExhibits.Across(gait, analysis.Muscles),
            PooledFactors(analysis),
            GaitExhibits.Loadings(gait.Pooled, analysis.Muscles),
            RebuiltExhibit.Of(gait, analysis.Muscles),
        ];
        return new("Patterns over the gait cycle", [Finding(gait), .. HowReached(analysis)], tables, exhibits);
    }

    private static string Finding(GaitFactors gait)
    {
        GaitCondition fastest = gait.BySpeed[^1];
        CycleFactors factors = fastest.Factors;
        string where = gait.Conditions.Length > 1 ? $"For {Wording.Quote(fastest.Label)}" : "In the mean cycle";
        string count = Wording.Count(factors.Shares.Length, "factor");
        string peaks = Wording.List(factors.PeaksPercent.Select(peak => Invariant($"{peak:F0}")));
        string shift = gait.BySpeed.Length > 1 ? $" {OfShift(gait.BySpeed[0])}" : "";
        return Invariant(
            $"{where}, {100 * factors.Shares.Sum():F1}% of the variance lies in {count}, "
                + $"peaking at {peaks}% of the cycle.{shift}"
        );
    }

    private static string OfShift(GaitCondition slowest)
    {
        string direction = slowest.ShiftPercent < 0 ? "earlier" : "later";
        return Invariant(
            $"Those of {Wording.Quote(slowest.Label)} come {Math.Abs(slowest.ShiftPercent):F1}% of a cycle "
                + $"{direction}, and once aligned they correlate at {slowest.Correlation:F2}."
        );
    }

    private static string[] HowReached(GaitAnalysis analysis) =>
        [
            "Each task and condition has a factor analysis of its own here, whereas the synergies above share one set "
                + "of weights. Every muscle of every mean cycle is a variable. "
                + Invariant($"Components with eigenvalues above {analysis.LeastEigenvalue} were rotated by varimax, ")
                + "and as many kept as there are synergies. Factors were paired across conditions by their loadings, "
                + "shifts are the peaks of circular cross-correlations, "
                + "and correlations were averaged through Fisher's z.",
            "A mean cycle takes the times of its first cycle, "
                + "so the drives and bursts above cover one cycle of each condition.",
            "Bartlett's test takes the points of a cycle to be independent. Smoothed points are not, "
                + "so it is nearly always significant, and communalities are high, even for unrelated muscles.",
        ];

    private static Exhibit PooledFactors(GaitAnalysis analysis)
    {
        CycleFactors pooled = analysis.Gait.Pooled;
        string caption = analysis.PoolsSpeeds
            ? "The factors of all tasks pooled, after the paper's Fig. 4. "
                + "They are numbered by their own peaks, and two may be one burst at different shifts."
            : "The factors, after the paper's Fig. 4.";
        return GaitExhibits.Waveforms("factors", caption, [(null, pooled)], GaitExhibits.Variance(pooled));
    }

    private static Table SetTable(GaitAnalysis analysis)
    {
        double least = analysis.LeastEigenvalue;
        string[] header =
        [
            "Mean cycles",
            "Variables",
            Invariant($"Eigenvalues above {least}"),
            "Above 1",
            "Variance kept (%)",
            "KMO",
            "Bartlett p",
            "Mean communality",
        ];
        return new(header, [.. analysis.Sets.Select(set => SetRow(set.Label, set.Factors, least))]);
    }

    private static string[] SetRow(string label, CycleFactors factors, double leastEigenvalue)
    {
        int[] counts = [factors.Eigenvalues.Length, factors.CountAbove(leastEigenvalue), factors.CountAbove(1)];
        string keptPercent = Text(100 * factors.Shares.Sum(), "F1");
        (TestResult bartlett, double kmo, double[] communalities) = factors.Adequacy;
        string p = bartlett.P < LeastPShown ? "< 0.001" : Text(bartlett.P, "F3");
        string communality = Text(communalities.Average(), "F3");
        return [label, .. counts.Select(count => Text(count, "F0")), keptPercent, Text(kmo, "F2"), p, communality];
    }

    private static Table ShiftTable(GaitFactors gait) =>
        new(
            ["Mean cycles", "Against", "Mean delay (% of cycle)", "Range over factors", "r once aligned"],
            [.. gait.Conditions.Where(each => each.Label != each.Reference).Select(ShiftRow)]
        );

    private static string[] ShiftRow(GaitCondition condition)
    {
        Spread delays = condition.ShiftsPercent;
        string range = $"{Text(delays.Least, "F1")} to {Text(delays.Most, "F1")}";
        return
        [
            condition.Label,
            condition.Reference,
            Text(delays.Mean, "F1"),
            range,
            Text(condition.Correlation, "F2"),
        ];
    }

    private static string Text(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "none";
}
