namespace LimbSim.Formats;

internal static class C3dWriter
{
    public static void Write(Stream stream, IReadOnlyList<Signal> signals, IReadOnlyList<RecordingEvent> events, CancellationToken cancellationToken) => throw new NotImplementedException();
}
