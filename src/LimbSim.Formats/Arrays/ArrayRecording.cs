namespace LimbSim.Formats;

/// <summary>Makes a recording from the named arrays of a MATLAB or NumPy file.</summary>
internal static class ArrayRecording
{
    // A shorter list may be the start and end, and match the number of channels by chance.
    private const int LeastTimesToOrient = 10;

    public static FileContents Read(string format, IReadOnlyList<NamedArray> listed, string path, ReadOptions options)
    {
        var warnings = new List<string>();
        NumberArray[] chosen = SignalChoice.Of(listed, options.Variable, path, warnings);
        Limits.Check(path, chosen.Length, chosen[0].Longest);
        NamedArray[] arrays = Companions.WithListsGathered(listed);
        var companions = new Companions(arrays, chosen[0], path, warnings);

        long[] extents = chosen[0].Extents;
        NumberArray[] timeVectors = companions.Find<NumberArray>(Companions.Times(), array =>
            array.Extents is [var length] && extents.Contains(length)
        );
        Column[] columns =
            chosen.Length > 1 ? Vectors(chosen, path) : Matrix(chosen[0], companions, timeVectors, path, warnings);
        NamedTimes? times = timeVectors
            .Where(vector => vector.Count == columns[0].Samples.Length)
            .OrderBy(vector => TimeColumn.SecondsPerUnit(vector.Leaf) is null)
            .Select(vector => new NamedTimes(vector.Leaf, vector.ReadVector(path)))
            .FirstOrDefault();

        int width = columns.Length;
        int timeAt =
            chosen.Length > 1 ? Array.FindIndex(columns, column => TimeColumn.RisesEvenly(column.Samples))
            : width > 1 && IsTime(columns[0], times) ? 0
            : -1;
        if (timeAt >= 0)
        {
            string name = columns[timeAt].Name ?? $"{chosen[0].Leaf}[0]";
            if (!TimeColumn.IsNamedAsTime(name))
            {
                warnings.Add($"{path}: {Wording.Quote(name)} rises evenly, so it was taken as the time.");
            }

            times ??= new(name, columns[timeAt].Samples);
            columns = Without(columns, timeAt);
        }

        // Vectors from several structs each bring a rate, and all must agree.
        NumberArray[] rates =
        [
            .. chosen
                .DistinctBy(array => array.Scope)
                .SelectMany(array =>
                    new Companions(arrays, array, path, warnings).Find<NumberArray>(Companions.Rate(), rate =>
                        rate.Count == 1 || rate.Count == width
                    )
                )
                .Distinct(),
        ];
        Clock clock = ArrayClock.Of(
            columns[0].Samples.Length,
            times,
            ArrayClock.RateHz(rates, options.RateHz, path, warnings),
            options.RateHz,
            path,
            warnings
        );
        string[]? units = companions
            .Find<TextArray>(Companions.Units(), array =>
                array.Length == 1 || array.Length == width || array.Length == columns.Length
            )
            .FirstOrDefault()
            ?.Read();
        units = units?.Length > columns.Length ? Without(units, timeAt) : units;
        Signal[] signals =
        [
            .. columns.Select(
                (column, i) =>
                    new Signal(
                        column.Name ?? Invariant($"{chosen[0].Leaf}[{i + width - columns.Length}]"),
                        units is [var shared] ? shared : units?[i],
                        clock,
                        column.Samples
                    )
            ),
        ];
        RecordingEvent[] events = ArrayEvents.Of(companions, clock, path, warnings);
        return new(format, signals) { Events = events, Warnings = [.. warnings.Distinct()] };
    }

    /// <summary>Our own findings are clauses, and are quoted; a library's messages would mean nothing to the user.</summary>
    public static InputException Damaged(string path, Exception failure)
    {
        string detail =
            failure is InvalidDataException && failure.TargetSite?.Module == typeof(ArrayRecording).Module
                ? $" ({failure.Message})"
                : "";
        return new($"{path}: the file is damaged or cut short{detail}. Copy or save it again.", failure);
    }

    private static T[] Without<T>(T[] items, int index) => [.. items[..index], .. items[(index + 1)..]];

    private static bool IsTime(Column first, NamedTimes? times) =>
        first.Name is null
            ? TimeColumn.RisesEvenly(first.Samples)
            : TimeColumn.IsNamedAsTime(first.Name)
                && (times is null || times.Values.AsSpan().SequenceEqual(first.Samples));

    private static Column[] Vectors(NumberArray[] vectors, string path) =>
        [
            .. vectors.Select(vector => new Column(
                vectors.All(other => other.Scope == vector.Scope) ? vector.Leaf : vector.Name,
                vector.ReadVector(path)
            )),
        ];

    private static Column[] Matrix(
        NumberArray matrix,
        Companions companions,
        NumberArray[] timeVectors,
        string path,
        List<string> warnings
    )
    {
        long[] extents = matrix.Extents,
            widths = extents is [_] ? [1] : extents;
        TextArray[] lists = companions.Find<TextArray>(Companions.Names(), list =>
            list.Length <= Limits.MostChannels && (widths.Contains(list.Length) || widths.Contains(list.Length + 1))
        );

        // Plain "labels" or "names" may be of other things, so "channels" or "muscles" go first.
        string[][] candidates =
        [
            .. lists
                .OrderBy(list => Companions.Key(list.Leaf) is "label" or "labels" or "names")
                .Select(list => list.Read()),
        ];
        double[][] channels = extents is [_]
            ? [matrix.ReadVector(path)]
            : matrix.ReadMatrix(path, RowsAreSamples(matrix, timeVectors, candidates, path, warnings));
        string?[]? names = candidates.FirstOrDefault(list => list.Length == channels.Length);
        if (
            names is null
            && candidates.FirstOrDefault(list => list.Length == channels.Length - 1) is { } afterTime
            && TimeColumn.RisesEvenly(channels[0])
        )
        {
            names = [null, .. afterTime];
        }

        if (names is null && lists.Length > 0)
        {
            warnings.Add(
                $"{path}: {Wording.Quote(lists[0].Name)} was not used, because it has {Wording.Count(lists[0].Length, "name")} for {Wording.Count(channels.Length, "channel")}."
            );
        }

        return [.. channels.Select((samples, i) => new Column(names?[i], samples))];
    }

    /// <summary>The times say which way a matrix lies, or else the names do, or else there are more samples than channels.</summary>
    private static bool RowsAreSamples(
        NumberArray matrix,
        NumberArray[] timeVectors,
        string[][] names,
        string path,
        List<string> warnings
    )
    {
        (long rows, long columns) = (matrix.Extents[0], matrix.Extents[1]);
        if (rows == columns)
        {
            warnings.Add(
                $"{path}: {Wording.Quote(matrix.Name)} is square, and its rows were taken as the samples. If they are the channels, save it transposed."
            );
            return true;
        }

        if (timeVectors.DistinctBy(vector => vector.Count).ToArray() is [{ Count: >= LeastTimesToOrient } times])
        {
            return times.Count == rows;
        }

        // A list that repeats itself labels samples, not channels.
        bool namesTheLongerSide =
            !names.Any(list => list.Length == Math.Min(rows, columns))
            && names.Any(list => list.Length == matrix.Longest && list.Distinct().Count() == list.Length);
        return rows > columns != namesTheLongerSide;
    }

    private sealed record Column(string? Name, double[] Samples);
}
