namespace LimbSim.Analysis;

/// <summary>One-way analysis of variance, with contrasts between its groups. No group may be empty.</summary>
internal sealed class Anova
{
    private readonly double[][] groups;
    private readonly double[] means;
    private readonly double errorMeanSquare;

    public Anova(double[][] groups)
    {
        (this.groups, means) = (groups, [.. groups.Select(group => Stats.Mean(group))]);
        (EffectDof, ErrorDof) = (groups.Length - 1, groups.Sum(group => group.Length - 1));
        errorMeanSquare = groups.Sum(group => Stats.Variance(group) * group.Length) / ErrorDof;
        double mean = groups.SelectMany(group => group).Average();
        Test = Tested(groups.Select((group, i) => group.Length * Math.Pow(means[i] - mean, 2)).Sum(), EffectDof);
    }

    public int EffectDof { get; }

    public int ErrorDof { get; }

    /// <summary>The F test that all means are equal.</summary>
    public TestResult Test { get; }

    /// <summary>The F test of a contrast chosen before the data were seen. Its weights sum to zero.</summary>
    public TestResult Planned(double[] weights) => Tested(SumOfSquares(weights), 1);

    /// <summary>Scheffé's test of two groups, which allows for every contrast that could have been tried.</summary>
    public TestResult Scheffe(int first, int second) =>
        Tested(
            SumOfSquares([
                .. groups.Select(
                    (_, i) =>
                        i == first ? 1.0
                        : i == second ? -1
                        : 0
                ),
            ]),
            EffectDof
        );

    private double SumOfSquares(double[] weights) =>
        Math.Pow(Vectors.Dot(weights, means), 2)
        / weights.Select((weight, i) => weight * weight / groups[i].Length).Sum();

    private TestResult Tested(double sumOfSquares, int dof) =>
        sumOfSquares / dof / errorMeanSquare is var ratio && double.IsFinite(ratio)
            ? new(ratio, Significance.UpperTailOfF(ratio, dof, ErrorDof))
            : TestResult.Impossible;
}
