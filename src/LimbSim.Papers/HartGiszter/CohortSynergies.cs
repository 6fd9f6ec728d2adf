namespace LimbSim.Papers;

/// <summary>The paper's measures of a cohort's synergies. Those of one subject are averaged over both groups.</summary>
internal static class CohortSynergies
{
    private const double LeastLargeShare = 0.1;

    public static double TrueCosine(CohortRun run) => run.Subjects.Average(subject => subject.TrueCosine) ?? double.NaN;

    public static double BestCosine(CohortRun run) => run.Subjects.Average(subject => subject.BestCosine) ?? double.NaN;

    public static double RebuiltPercent(CohortRun run) =>
        100 * run.Subjects.Average(subject => subject.Components.CumulativeR2[PaperIca.Drives - 1]);

    public static double LargeComponents(CohortRun run) => run.Subjects.Average(LargeComponentsOf);

    public static double NegativePercent(CohortRun run) => 100 * run.Subjects.Average(NegativeShareOf);

    public static double TemplateProduct(CohortRun run) => run.Cohort.MeanCorrelationWithTemplate(AlignmentRule.Greedy);

    public static double GroupsProduct(CohortRun run) => run.Comparison.Pair.Matches.Average(match => match.Cosine);

    public static double JointRebuiltPercent(CohortRun run) =>
        100 * run.Comparison.Joint!.Pairs.Average(pair => (pair.FirstR2 + pair.SecondR2) / 2);

    public static double AngleToUnityDeg(CohortRun run) => run.Comparison.Joint!.AngleToUnityDeg;

    /// <summary>How many more significant muscles a spinal synergy has than a brainstem one.</summary>
    public static double ExtraSpinalMuscles(CohortRun run) =>
        Breadth(run.Cohort, CohortRun.Spinal) - Breadth(run.Cohort, CohortRun.Brainstem);

    private static int LargeComponentsOf(SubjectRun subject) =>
        subject.Components.Shares.Count(share => share > LeastLargeShare);

    private static double NegativeShareOf(SubjectRun subject)
    {
        static double NegativeSize(double[] weights) => weights.Sum(weight => Math.Max(0, -weight));

        double[][] leading = [.. subject.Subject.Columns.Take(PaperIca.Drives)];
        return leading.Sum(NegativeSize) / leading.Sum(weights => weights.Sum(Math.Abs));
    }

    private static double Breadth(Cohort cohort, int group) =>
        Enumerable.Range(0, cohort.Rank).Average(synergy => cohort.Groups[group].SignificantMuscles(synergy).Count());
}
