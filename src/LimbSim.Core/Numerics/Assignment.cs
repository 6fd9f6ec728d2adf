namespace LimbSim.Core;

/// <summary>Pairs rows with columns one to one, for the largest total gain.</summary>
internal static class Assignment
{
    /// <summary>As many pairs as the smaller side allows, in order of row. The Hungarian method, by shortest augmenting paths.</summary>
    public static (int Row, int Column)[] Best(double[][] gains)
    {
        int rows = gains.Length,
            columns = gains[0].Length;
        if (rows > columns)
        {
            return [.. Best(Vectors.Transpose(gains)).Select(pair => (pair.Column, pair.Row)).Order()];
        }

        // The extra column holds the row being placed.
        double[] rowPrice = new double[rows],
            columnPrice = new double[columns + 1];
        int[] rowOf = [.. Enumerable.Repeat(-1, columns + 1)],
            cameFrom = new int[columns];
        for (int row = 0; row < rows; row++)
        {
            rowOf[columns] = row;
            int column = columns;
            double[] slack = [.. Enumerable.Repeat(double.PositiveInfinity, columns)];
            var reached = new bool[columns + 1];
            while (rowOf[column] >= 0)
            {
                reached[column] = true;
                int from = rowOf[column],
                    nearest = -1;
                for (int j = 0; j < columns; j++)
                {
                    double cost = -gains[from][j] - rowPrice[from] - columnPrice[j];
                    if (!reached[j] && cost < slack[j])
                    {
                        (slack[j], cameFrom[j]) = (cost, column);
                    }

                    nearest = !reached[j] && (nearest < 0 || slack[j] < slack[nearest]) ? j : nearest;
                }

                double step = slack[nearest];
                for (int j = 0; j <= columns; j++)
                {
                    if (reached[j])
                    {
                        rowPrice[rowOf[j]] += step;
                        columnPrice[j] -= step;
                    }
                    else
                    {
                        slack[j] -= step;
                    }
                }

                column = nearest;
            }

            for (; column != columns; column = cameFrom[column])
            {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }

        return [.. Enumerable.Range(0, columns).Where(j => rowOf[j] >= 0).Select(j => (rowOf[j], j)).Order()];
    }
}
