namespace LimbSim.Formats;

/// <summary>What a file may leave unsaid.</summary>
public sealed record ReadOptions
{
    /// <summary>The sample rate, for a file that gives none or a wrong one.</summary>
    public double? RateHz { get; init; }

    /// <summary>The decimal mark, for a file in which it is ambiguous.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>
    /// The channels to read, by name or by a pattern with * and ?. By default, those that look like EMG.
    /// </summary>
    public IReadOnlyList<string>? Channels { get; init; }

    /// <summary>The array to read from a MATLAB or NumPy file that has several, such as <c>trial.emg</c>.</summary>
    public string? Variable { get; init; }

    /// <summary>The sheet to read from a workbook. By default, the first visible one with a table of numbers.</summary>
    public string? Sheet { get; init; }

    /// <summary>Channels to keep beside the chosen ones, if the file has them, though they are not EMG.</summary>
    internal IReadOnlyList<string> AlsoKept { get; init; } = [];

    /// <summary>A missing number is an error, as in a result's file.</summary>
    internal bool RefusesGaps { get; init; }
}
