namespace LimbSim.Formats;

/// <summary>One analog channel as a file holds it. A sample that is missing is NaN or infinite.</summary>
/// <param name="Name">May be blank or repeated; that is put right later.</param>
/// <param name="Unit">The file's own; null if it gives none.</param>
/// <param name="Clock">As many samples as there are. Channels of one rate should share one instance.</param>
/// <param name="Samples">In the file's unit, with its scale and offset applied.</param>
internal sealed record Signal(string Name, string? Unit, Clock Clock, double[] Samples)
{
    /// <summary>
    /// What the file says beside the name about the kind of sensor, such as "EMG" or "Force plate". Never anything
    /// about a person.
    /// </summary>
    public string Kind { get; init; } = "";

    /// <summary>Where blocks that were recorded apart lie end to end, the first sample after each join.</summary>
    public IReadOnlyList<int> Joins { get; init; } = [];

    public static Signal[] Of(Recording recording)
    {
        Signal SignalOf(string name, double[] row) => new(name, recording.Unit, recording.Clock, row);

        return [.. recording.Channels.Zip(recording.Rows, SignalOf)];
    }
}
