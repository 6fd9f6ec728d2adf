namespace LimbSim.Analysis;

/// <summary>Scheffé's test of two blocks after a one-way analysis of variance of them all.</summary>
internal static class BlockContrast
{
    /// <summary><paramref name="blocks"/> has one array a block, with a value for each subject.</summary>
    public static double P(double[][] blocks, int first, int second)
    {
        double betweenDof = blocks.Length - 1, withinDof = blocks.Sum(block => block.Length - 1);
        double error = blocks.Sum(block => Stats.Variance(block) * block.Length) / withinDof * ((1.0 / blocks[first].Length) + (1.0 / blocks[second].Length));
        return Significance.UpperTailOfF(Math.Pow(Stats.Mean(blocks[first]) - Stats.Mean(blocks[second]), 2) / error / betweenDof, betweenDof, withinDof);
    }
}
