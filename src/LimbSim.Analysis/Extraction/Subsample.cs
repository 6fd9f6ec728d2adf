namespace LimbSim.Analysis;

/// <summary>A long record's starts are compared on some of its samples, and only the best is finished on them all.</summary>
internal static class Subsample
{
    /// <summary>One random sample from each of <paramref name="count"/> equal stretches, so that no cycle can alias; the rows themselves if they are short.</summary>
    public static double[][] Of(double[][] rows, int count, long seed)
    {
        int length = rows[0].Length;
        if (length <= 1.5 * count)
        {
            return rows;
        }

        var random = new RandomStream(seed, "subsample");
        int[] picked =
        [
            .. Enumerable
                .Range(0, count)
                .Select(stretch => Math.Min((int)((stretch + random.Uniform()) * length / count), length - 1)),
        ];
        return [.. rows.Select(row => Vectors.Pick(row, picked))];
    }
}
