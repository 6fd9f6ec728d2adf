namespace LimbSim.Formats;

/// <summary>One of the series in the chosen arrays: a channel, or perhaps the times.</summary>
/// <param name="Name">Null if the file gives none.</param>
/// <param name="Samples">As many as in every other column.</param>
internal sealed record ArrayColumn(string? Name, double[] Samples)
{
    // A shorter list may be the start and end, and match the number of channels by chance.
    private const int LeastTimesToOrient = 10;

    /// <summary>
    /// Vectors side by side. They need their whole paths for names only if they lie in several structs.
    /// </summary>
    public static ArrayColumn[] OfVectors(NumberArray[] vectors, string path)
    {
        bool shareScope = vectors.All(vector => vector.Scope == vectors[0].Scope);
        return
        [
            .. vectors.Select(vector => new ArrayColumn(
                shareScope ? vector.Leaf : vector.Name,
                vector.ReadVector(path)
            )),
        ];
    }

    /// <summary>A matrix, or a lone vector, with the names that the file lists for it.</summary>
    public static ArrayColumn[] OfMatrix(
        NumberArray matrix,
        Companions companions,
        NumberArray[] timeVectors,
        string path,
        List<string> warnings
    )
    {
        bool isVector = matrix.Extents.Length == 1;
        long[] widths = isVector ? [1] : matrix.Extents;
        TextArray[] lists = companions.Find<TextArray>(ArrayRoles.Names(), list => MayName(list, widths));

        // Plain "labels" or "names" may be of other things, so "channels" or "muscles" go first.
        string[][] candidates = [.. lists.OrderBy(IsVaguelyNamed).Select(list => list.Read())];
        double[][] series = isVector
            ? [matrix.ReadVector(path)]
            : matrix.ReadMatrix(path, RowsAreSamples(matrix, timeVectors, candidates, path, warnings));
        string?[]? names = NamesFor(series, candidates);
        if (names is null && lists.Length > 0)
        {
            string mismatch = $"{Wording.Count(lists[0].Length, "name")} for {Wording.Count(series.Length, "channel")}";
            warnings.Add($"{path}: {Wording.Quote(lists[0].Name)} was not used, because it has {mismatch}.");
        }

        return [.. series.Select((samples, i) => new ArrayColumn(names?[i], samples))];
    }

    /// <summary>A list of names may leave out a column of times.</summary>
    private static bool MayName(TextArray list, long[] widths) =>
        list.Length <= Limits.MostChannels && (widths.Contains(list.Length) || widths.Contains(list.Length + 1));

    private static bool IsVaguelyNamed(TextArray list) => ArrayRoles.Key(list.Leaf) is "label" or "labels" or "names";

    private static string?[]? NamesFor(double[][] series, string[][] candidates)
    {
        if (candidates.FirstOrDefault(list => list.Length == series.Length) is { } names)
        {
            return names;
        }

        string[]? afterTimes = candidates.FirstOrDefault(list => list.Length == series.Length - 1);
        return afterTimes is not null && SampleTimes.RiseEvenly(series[0]) ? [null, .. afterTimes] : null;
    }

    /// <summary>
    /// The times say which way a matrix lies, or else the names do, or else there are more samples than channels.
    /// </summary>
    private static bool RowsAreSamples(
        NumberArray matrix,
        NumberArray[] timeVectors,
        string[][] names,
        string path,
        List<string> warnings
    )
    {
        long rows = matrix.Extents[0];
        long columns = matrix.Extents[1];
        if (rows == columns)
        {
            warnings.Add(
                $"{path}: {Wording.Quote(matrix.Name)} is square, and its rows were taken as the samples. "
                    + $"If they are the channels, save it transposed."
            );
            return true;
        }

        if (timeVectors.DistinctBy(vector => vector.Count).ToArray() is [{ Count: >= LeastTimesToOrient } times])
        {
            return times.Count == rows;
        }

        // A list that repeats itself labels samples, not channels.
        bool namesLongerSide = names.Any(list =>
            list.Length == matrix.Longest && list.Distinct().Count() == list.Length
        );
        bool namesShorterSide = names.Any(list => list.Length == Math.Min(rows, columns));
        bool hasMoreChannelsThanSamples = namesLongerSide && !namesShorterSide;
        return hasMoreChannelsThanSamples ? rows < columns : rows > columns;
    }
}
