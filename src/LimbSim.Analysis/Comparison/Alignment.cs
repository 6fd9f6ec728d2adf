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
        double[][] cosines = [.. first.Select(a => second.Select(b => Math.Abs(Vectors.Cosine(a, b))).ToArray())];
        return
        [
            .. (rule == AlignmentRule.Optimal ? Assignment.Best(cosines) : Greedy(cosines)).Select(
                pair => new SynergyMatch(pair.Row, pair.Column, cosines[pair.Row][pair.Column])
            ),
        ];
    }

    /// <summary>A matrix's columns in the template's order and with its signs; null where it has none to give.</summary>
    public static double[]?[] Onto(double[][] template, double[][] columns, AlignmentRule rule)
    {
        var aligned = new double[]?[template.Length];
        foreach (SynergyMatch match in Of(template, columns, rule))
        {
            aligned[match.First] = Vectors.Scaled(
                columns[match.Second],
                Vectors.Dot(template[match.First], columns[match.Second]) < 0 ? -1 : 1
            );
        }

        return aligned;
    }

    private static (int Row, int Column)[] Greedy(double[][] gains)
    {
        var pairs = new List<(int Row, int Column)>();
        foreach (
            (int row, int column) in gains
                .SelectMany((gainsOfRow, row) => gainsOfRow.Select((_, column) => (row, column)))
                .OrderByDescending(cell => gains[cell.row][cell.column])
        )
        {
            if (pairs.TrueForAll(pair => pair.Row != row && pair.Column != column))
            {
                pairs.Add((row, column));
            }
        }

        return [.. pairs.Order()];
    }
}
