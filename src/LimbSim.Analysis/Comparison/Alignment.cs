namespace LimbSim.Analysis;

/// <summary>How two sets of synergies are paired.</summary>
internal enum AlignmentRule
{
    /// <summary>The most alike pair first, then the next, as in Hart and Giszter.</summary>
    Greedy,

    /// <summary>The largest total likeness.</summary>
    Optimal,
}

/// <summary>Two synergies that were paired, and the inner product of their unit weights, whatever its sign.</summary>
internal readonly record struct SynergyMatch(int First, int Second, double Cosine);

/// <summary>Pairs the columns of two weight matrices.</summary>
internal static class Alignment
{
    /// <summary>As many matches as the smaller set allows, in the first set's order.</summary>
    public static SynergyMatch[] Of(double[][] first, double[][] second, AlignmentRule rule)
    {
        double[][] cosines = RowWise.Pairwise(first, second, (a, b) => Math.Abs(Vectors.Cosine(a, b)));
        (int Row, int Column)[] pairs = rule == AlignmentRule.Optimal ? Assignment.Best(cosines) : Greedy(cosines);
        return [.. pairs.Select(pair => new SynergyMatch(pair.Row, pair.Column, cosines[pair.Row][pair.Column]))];
    }

    /// <summary>
    /// A matrix's columns in the template's order and with its signs; null where it has none to give.
    /// </summary>
    public static double[]?[] Onto(double[][] template, double[][] columns, AlignmentRule rule)
    {
        var aligned = new double[]?[template.Length];
        foreach (SynergyMatch match in Of(template, columns, rule))
        {
            double[] column = columns[match.Second];
            bool facesAway = Vectors.Dot(template[match.First], column) < 0;
            aligned[match.First] = Vectors.Scaled(column, facesAway ? -1 : 1);
        }

        return aligned;
    }

    private static (int Row, int Column)[] Greedy(double[][] gains)
    {
        var pairs = new List<(int Row, int Column)>();
        foreach ((int row, int column) in CellsOf(gains).OrderByDescending(cell => gains[cell.Row][cell.Column]))
        {
            if (pairs.TrueForAll(pair => pair.Row != row && pair.Column != column))
            {
                pairs.Add((row, column));
            }
        }

        return [.. pairs.Order()];
    }

    private static IEnumerable<(int Row, int Column)> CellsOf(double[][] table)
    {
        for (int row = 0; row < table.Length; row++)
        {
            for (int column = 0; column < table[row].Length; column++)
            {
                yield return (row, column);
            }
        }
    }
}
