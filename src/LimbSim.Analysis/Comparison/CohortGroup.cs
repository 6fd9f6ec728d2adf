namespace LimbSim.Analysis;

/// <summary>One group of a cohort, in the template's order of components.</summary>
/// <param name="Name">The group's name.</param>
/// <param name="Members">Its subjects' indices in the cohort.</param>
/// <param name="MeanWeights">The mean of each synergy's aligned weights.</param>
/// <param name="Tests">
/// For each synergy and muscle, its weights against those of the minor components; null if there are none.
/// </param>
internal sealed record CohortGroup(string Name, int[] Members, double[][] MeanWeights, TestResult[][]? Tests)
{
    /// <summary>The muscles whose weight in a synergy is significantly above those of the minor components.</summary>
    public IEnumerable<int> SignificantMuscles(int synergy)
    {
        TestResult[] byMuscle = Tests?[synergy] ?? [];
        return Enumerable
            .Range(0, byMuscle.Length)
            .Where(muscle => byMuscle[muscle] is { IsSignificant: true, Statistic: > 0 });
    }
}
