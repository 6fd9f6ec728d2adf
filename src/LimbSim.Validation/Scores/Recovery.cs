namespace LimbSim.Validation;

/// <summary>One number for a whole estimate: 0 at chance, and 1 for the truth. It is derived in docs/scores.md.</summary>
internal static class Recovery
{
    // With less room than this between chance and the truth, no estimate can be told from another.
    private const double LeastRoom = 1e-3;

    /// <summary>Never below -1. Null if chance is all but 1.</summary>
    /// <param name="likeness">From 0 to 1, a row for each true synergy and a column for each estimate.</param>
    /// <param name="pairs">The cells that count. A synergy with no pair counts as a pair at chance.</param>
    /// <param name="chance">The mean likeness of the best pairs, for an estimate that knows nothing.</param>
    public static double? Of(double[][] likeness, (int Row, int Column)[] pairs, double chance)
    {
        double room = 1 - chance;
        if (room < LeastRoom)
        {
            return null;
        }

        double aboveChance = pairs.Sum(pair => likeness[pair.Row][pair.Column] - chance);
        int largerRank = Math.Max(likeness.Length, likeness[0].Length);
        return Math.Max(-1, aboveChance / room / largerRank);
    }

    /// <summary>The mean likeness of the best pairs, with each estimate dealt to the muscles at random.</summary>
    /// <param name="trueRank">The rows of the likeness.</param>
    /// <param name="foundRank">Its columns.</param>
    /// <param name="muscles">The number to deal.</param>
    /// <param name="draws">The deals to average.</param>
    /// <param name="likeness">Of a true synergy, and an estimate whose muscles are taken in this order.</param>
    public static double ChanceOfDealt(
        int trueRank,
        int foundRank,
        int muscles,
        int draws,
        Func<int, int, int[], double> likeness
    )
    {
        var random = new RandomStream(0, "chance");
        int[] order = [.. Enumerable.Range(0, muscles)];
        double[][] table = RowWise.Zeros(trueRank, foundRank);
        double total = 0;
        for (int draw = 0; draw < draws; draw++)
        {
            for (int column = 0; column < foundRank; column++)
            {
                random.Shuffle(order);
                for (int row = 0; row < trueRank; row++)
                {
                    table[row][column] = likeness(row, column, order);
                }
            }

            total += MeanOfBestPairs(table);
        }

        return total / draws;
    }

    public static double MeanOfBestPairs(double[][] likeness) =>
        Assignment.Best(likeness).Average(pair => likeness[pair.Row][pair.Column]);
}
