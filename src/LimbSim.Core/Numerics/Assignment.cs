namespace LimbSim.Core;

/// <summary>Pairs rows with columns one to one, for the largest total gain.</summary>
internal static class Assignment
{
    private const int None = -1;

    /// <summary>As many pairs as the smaller side allows, in order of row.</summary>
    public static (int Row, int Column)[] Best(double[][] gains)
    {
        if (gains.Length > gains[0].Length)
        {
            return [.. Best(Vectors.Transpose(gains)).Select(pair => (pair.Column, pair.Row)).Order()];
        }

        var pairing = new Pairing(gains, columns: gains[0].Length);
        for (int row = 0; row < gains.Length; row++)
        {
            pairing.Place(row);
        }

        return pairing.Pairs();
    }

    /// <summary>
    /// The Hungarian method, by shortest augmenting paths. A pair's cost is minus its gain, less the prices of its row
    /// and column. Among the rows placed, the prices keep every cost at zero or more, and at zero for the pairs that
    /// are made, so no other pairing of those rows costs less.
    /// </summary>
    private readonly struct Pairing(double[][] gains, int columns)
    {
        private readonly double[] rowPrice = new double[gains.Length];
        private readonly double[] columnPrice = new double[columns + 1];
        private readonly int[] rowOf = [.. Enumerable.Repeat(None, columns + 1)];
        private readonly int[] cameFrom = new int[columns];

        /// <summary>The least cost yet found of reaching each column.</summary>
        private readonly double[] slack = new double[columns];
        private readonly bool[] reached = new bool[columns + 1];

        /// <summary>An extra column, which holds the row being placed.</summary>
        private int Entrance => columns;

        /// <summary>Finds the cheapest path to a free column, and moves each row on it along by one.</summary>
        public void Place(int row)
        {
            Array.Fill(slack, double.PositiveInfinity);
            Array.Clear(reached);
            rowOf[Entrance] = row;
            int column = Entrance;
            while (rowOf[column] != None)
            {
                reached[column] = true;
                column = NearestAfter(column);
                MovePrices(slack[column]);
            }

            while (column != Entrance)
            {
                rowOf[column] = rowOf[cameFrom[column]];
                column = cameFrom[column];
            }
        }

        public (int Row, int Column)[] Pairs()
        {
            IEnumerable<(int Row, int Column)> pairs = rowOf.Take(columns).Select((row, column) => (row, column));
            return [.. pairs.Where(pair => pair.Row != None).Order()];
        }

        /// <summary>
        /// Tries the paths through a column just reached, and returns the cheapest column still to reach.
        /// </summary>
        private int NearestAfter(int justReached)
        {
            int row = rowOf[justReached];
            int nearest = None;
            for (int column = 0; column < columns; column++)
            {
                if (reached[column])
                {
                    continue;
                }

                double cost = -gains[row][column] - rowPrice[row] - columnPrice[column];
                if (cost < slack[column])
                {
                    slack[column] = cost;
                    cameFrom[column] = justReached;
                }

                if (nearest == None || slack[column] < slack[nearest])
                {
                    nearest = column;
                }
            }

            return nearest;
        }

        private void MovePrices(double step)
        {
            for (int column = 0; column <= columns; column++)
            {
                if (reached[column])
                {
                    rowPrice[rowOf[column]] += step;
                    columnPrice[column] -= step;
                }
                else
                {
                    slack[column] -= step;
                }
            }
        }
    }
}
