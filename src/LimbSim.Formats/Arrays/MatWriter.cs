namespace LimbSim.Formats;

internal static class MatWriter
{
    public static void Write(Stream stream, IReadOnlyList<Signal> signals, IReadOnlyList<RecordingEvent> events, CancellationToken cancellationToken) => throw new NotImplementedException();
}
