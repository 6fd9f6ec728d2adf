namespace LimbSim.Analysis;

/// <summary>
/// What the ivanenko recipe adds to a result: the paper's factor analysis of the mean cycles, with as many factors as
/// the result has synergies, whatever its method.
/// </summary>
/// <param name="Gait">The factors of each condition.</param>
/// <param name="Muscles">The names of the variables.</param>
/// <param name="LeastEigenvalue">Components above this were rotated.</param>
internal sealed record GaitAnalysis(GaitFactors Gait, IReadOnlyList<string> Muscles, double LeastEigenvalue)
    : IRecipeAnalysis
{
    private const double LeastKmo = 0.5;

    /// <summary>Whether the pooled factors are of more than one speed, and so differ from every condition's.</summary>
    public bool PoolsSpeeds => Gait.BySpeed.Length > 1;

    /// <summary>Every condition's factors, then the pooled ones if they add anything.</summary>
    public (string Label, CycleFactors Factors)[] Sets
    {
        get
        {
            IEnumerable<(string, CycleFactors)> conditions = Gait.Conditions.Select(each => (each.Label, each.Factors));
            return PoolsSpeeds ? [.. conditions, ("pooled", Gait.Pooled)] : [.. conditions];
        }
    }

    public IReadOnlyList<string> Warnings
    {
        get
        {
            var warnings = new List<string>();
            if (LabelsWhereKmo(kmo => kmo < LeastKmo) is { Length: > 0 } poor)
            {
                warnings.Add(
                    Invariant($"KMO is below {LeastKmo}, the paper's limit for factor analysis, in: {poor}. ")
                        + "More muscles usually raise it."
                );
            }

            if (LabelsWhereKmo(double.IsNaN) is { Length: > 0 } singular)
            {
                warnings.Add(
                    "KMO, Bartlett's test and communalities need at least two waveforms, none a sum of the others, "
                        + $"so there are none for: {singular}. The factors are unaffected."
                );
            }

            return warnings;
        }
    }

    public static GaitAnalysis Of(RecipeAnalysisInput input, Job job)
    {
        double leastEigenvalue = input.Settings.LeastEigenvalue ?? IvanenkoRecipe.LeastEigenvalue;
        GaitFactors gait = job.Stage("Finding the factors of each mean cycle", () =>
            GaitFactors.Of(MeanCycle.In(input.Envelopes), input.Rank, leastEigenvalue)
        );
        return new(gait, input.Envelopes.Data.Channels, leastEigenvalue);
    }

    private string LabelsWhereKmo(Func<double, bool> isAmiss) =>
        string.Join("; ", Sets.Where(set => isAmiss(set.Factors.Adequacy.Kmo)).Select(set => set.Label));
}
