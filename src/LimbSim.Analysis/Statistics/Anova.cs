namespace LimbSim.Analysis;

/// <summary>One-way analysis of variance, with contrasts between its groups. No group may be empty.</summary>
internal sealed class Anova
{
    private readonly double[][] groups;
    private readonly double[] means;
    private readonly double errorMeanSquare;

    public Anova(double[][] groups)
    {
        this.groups = groups;
        means = RowWise.Means(groups);
        EffectDof = groups.Length - 1;
        ErrorDof = groups.Sum(group => group.Length - 1);

        double withinGroups = groups.Sum(group => Stats.Variance(group) * group.Length);
        errorMeanSquare = withinGroups / ErrorDof;

        double grandMean = groups.SelectMany(group => group).Average();
        double betweenGroups = groups.Select((group, i) => group.Length * Math.Pow(means[i] - grandMean, 2)).Sum();
        Test = FTest(betweenGroups, EffectDof);
    }

    public int EffectDof { get; }

    public int ErrorDof { get; }

    /// <summary>The F test that all means are equal.</summary>
    public TestResult Test { get; }

    /// <summary>The F test of a contrast chosen before the data were seen. Its weights sum to zero.</summary>
    public TestResult Planned(double[] weights) => FTest(SumOfSquares(weights), 1);

    /// <summary>Scheffé's test of two groups, which allows for every contrast that could have been tried.</summary>
    public TestResult Scheffe(int first, int second)
    {
        var weights = new double[groups.Length];
        weights[second] = -1;
        weights[first] = 1;
        return FTest(SumOfSquares(weights), EffectDof);
    }

    /// <summary>(Σ weight × mean)² / Σ (weight² / size), summed over the groups.</summary>
    private double SumOfSquares(double[] weights)
    {
        double contrast = Vectors.Dot(weights, means);
        double relativeVariance = weights.Select((weight, i) => weight * weight / groups[i].Length).Sum();
        return Math.Pow(contrast, 2) / relativeVariance;
    }

    private TestResult FTest(double sumOfSquares, int dof)
    {
        double ratio = sumOfSquares / dof / errorMeanSquare;
        return double.IsFinite(ratio)
            ? new(ratio, Significance.UpperTailOfF(ratio, dof, ErrorDof))
            : TestResult.Impossible;
    }
}
