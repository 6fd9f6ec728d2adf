namespace LimbSim.Analysis;

/// <summary>
/// The test of whether two factors interact, where every observation has a value at all levels of both.
/// </summary>
internal sealed record Interaction(TestResult Test, int EffectDof, int ErrorDof);

/// <summary>Two-way analysis of variance with repeated measures, with no correction for sphericity.</summary>
internal static class RepeatedMeasures
{
    /// <summary>
    /// Each observation is a table, with a row for each level of one factor and a column for the other's.
    /// </summary>
    public static Interaction InteractionIn(double[][][] observations)
    {
        int effectDof = (observations[0].Length - 1) * (observations[0][0].Length - 1);
        int errorDof = effectDof * (observations.Length - 1);
        double[][] byCell = Vectors.Transpose([.. observations.Select(WithoutMainEffects)]);
        double ofEffect = byCell.Sum(cell => cell.Length * Math.Pow(Stats.Mean(cell), 2));
        double ofError = byCell.Sum(cell => cell.Length * Stats.Variance(cell));
        double ratio = ofEffect / effectDof / (ofError / errorDof);
        TestResult test = double.IsFinite(ratio)
            ? new(ratio, Significance.UpperTailOfF(ratio, effectDof, errorDof))
            : TestResult.Impossible;
        return new(test, effectDof, errorDof);
    }

    /// <summary>The cells, less the means of their rows and then of their columns.</summary>
    private static double[] WithoutMainEffects(double[][] table)
    {
        double[][] columns = Vectors.Transpose([.. table.Select(row => Stats.Centered(row))]);
        return [.. columns.SelectMany(column => Stats.Centered(column))];
    }
}
