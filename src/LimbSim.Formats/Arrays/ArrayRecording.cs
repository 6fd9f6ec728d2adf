namespace LimbSim.Formats;

/// <summary>Makes a recording from the named arrays of a MATLAB or NumPy file.</summary>
internal sealed class ArrayRecording
{
    private readonly string path;
    private readonly List<string> warnings = [];
    private readonly NumberArray[] chosen;
    private readonly NamedArray[] arrays;
    private readonly Companions companions;

    private ArrayRecording(IReadOnlyList<NamedArray> listed, string path, string? variable)
    {
        this.path = path;
        chosen = SignalChoice.Of(listed, variable, path, warnings);
        Limits.Check(path, chosen.Length, chosen[0].Longest);
        arrays = [.. listed, .. StructLists.Gather(listed)];
        companions = CompanionsOf(chosen[0]);
    }

    private bool IsMadeOfVectors => chosen.Length > 1;

    public static FileContents Read(
        string format,
        IReadOnlyList<NamedArray> listed,
        string path,
        ReadOptions options
    ) => new ArrayRecording(listed, path, options.Variable).Contents(format, options.RateHz);

    /// <summary>
    /// Our own findings are clauses, and are quoted; a library's messages would mean nothing to the user.
    /// </summary>
    public static InputException Damaged(string path, Exception failure)
    {
        bool isOurs = failure is InvalidDataException && failure.TargetSite?.Module == typeof(ArrayRecording).Module;
        string detail = isOurs ? $" ({failure.Message})" : "";
        return new($"{path}: the file is damaged or cut short{detail}. Copy or save it again.", failure);
    }

    private static T[] Without<T>(T[] items, int index) => [.. items[..index], .. items[(index + 1)..]];

    private FileContents Contents(string format, double? givenRateHz)
    {
        NumberArray[] timeVectors = companions.Find<NumberArray>(ArrayRoles.Times(), SpansSignals);
        ArrayColumn[] columns = IsMadeOfVectors
            ? ArrayColumn.OfVectors(chosen, path)
            : ArrayColumn.OfMatrix(chosen[0], companions, timeVectors, path, warnings);
        int sampleCount = columns[0].Samples.Length;
        NamedTimes? times = TimesAmong(timeVectors, sampleCount);
        int timesAt = IndexOfTimes(columns, times);
        if (timesAt >= 0)
        {
            NamedTimes timesInColumn = TakeAsTimes(columns[timesAt]);
            times ??= timesInColumn;
        }

        double? ownRateHz = ArrayClock.RateHz(Rates(columns.Length), givenRateHz, path, warnings);
        Clock clock = ArrayClock.Of(sampleCount, times, ownRateHz, givenRateHz, path, warnings);
        List<Signal> signals = Signals(columns, timesAt, clock);
        RecordingEvent[] events = ArrayEvents.Of(companions, clock, path, warnings);
        return new(format, signals) { Events = events, Warnings = [.. warnings.Distinct()] };
    }

    private Companions CompanionsOf(NumberArray signal) => new(arrays, signal, path, warnings);

    private bool SpansSignals(NumberArray array) => array.Extents is [var length] && chosen[0].Extents.Contains(length);

    /// <summary>A vector with a unit in its name goes before one without.</summary>
    private NamedTimes? TimesAmong(NumberArray[] timeVectors, int sampleCount)
    {
        NumberArray? best = timeVectors
            .Where(vector => vector.Count == sampleCount)
            .MinBy(vector => TimeNames.SecondsPerUnit(vector.Leaf) is null);
        return best is null ? null : new(best.Leaf, best.ReadVector(path));
    }

    /// <summary>
    /// The column that holds times and no signal; -1 if there is none. In a matrix it can only be the first.
    /// </summary>
    private int IndexOfTimes(ArrayColumn[] columns, NamedTimes? times)
    {
        if (IsMadeOfVectors)
        {
            return Array.FindIndex(columns, column => SampleTimes.RiseEvenly(column.Samples));
        }

        if (columns is not [var first, _, ..])
        {
            return -1;
        }

        if (first.Name is null)
        {
            return SampleTimes.RiseEvenly(first.Samples) ? 0 : -1;
        }

        bool agrees = times is null || times.Values.AsSpan().SequenceEqual(first.Samples);
        return agrees && TimeNames.MeansTime(first.Name) ? 0 : -1;
    }

    private NamedTimes TakeAsTimes(ArrayColumn column)
    {
        string name = NameOf(column, 0);
        if (!TimeNames.MeansTime(name))
        {
            warnings.Add($"{path}: {Wording.Quote(name)} rises evenly, so it was taken as the time.");
        }

        return new(name, column.Samples);
    }

    /// <summary>Vectors from several structs each bring a rate, and all must agree.</summary>
    private NumberArray[] Rates(int columnCount)
    {
        var rates = new List<NumberArray>();
        foreach (NumberArray signal in chosen.DistinctBy(array => array.Scope))
        {
            rates.AddRange(
                CompanionsOf(signal)
                    .Find<NumberArray>(ArrayRoles.Rate(), rate => rate.Count == 1 || rate.Count == columnCount)
            );
        }

        return [.. rates.Distinct()];
    }

    private List<Signal> Signals(ArrayColumn[] columns, int timesAt, Clock clock)
    {
        int[] channels = [.. Enumerable.Range(0, columns.Length).Where(column => column != timesAt)];

        // There is one unit for all, or one each, with or without one for the times.
        long[] unitCounts = [1, columns.Length, channels.Length];
        TextArray[] unitLists = companions.Find<TextArray>(ArrayRoles.Units(), list =>
            unitCounts.Contains(list.Length)
        );
        string[]? units = unitLists.FirstOrDefault()?.Read();
        if (units?.Length > channels.Length)
        {
            units = Without(units, timesAt);
        }

        var signals = new List<Signal>();
        foreach ((int channel, int column) in channels.Index())
        {
            string? unit = units is [var shared] ? shared : units?[channel];
            signals.Add(new(NameOf(columns[column], column), unit, clock, columns[column].Samples));
        }

        return signals;
    }

    private string NameOf(ArrayColumn column, int index) => column.Name ?? Invariant($"{chosen[0].Leaf}[{index}]");
}
