namespace LimbSim.Formats;

/// <summary>The refusals that several readers share. A cause is a clause, with no full stop.</summary>
internal static class BadFile
{
    public static InputException Damaged(string path, InvariantText cause) =>
        InputException.At(path, $"{Invariant(cause)}. It is damaged, so export it again.");

    public static InputException CutShort(string path, InvariantText cause) =>
        InputException.At(path, $"{Invariant(cause)}. It was cut short, so copy or export it again.");

    public static InputException NoChannels(string path) =>
        InputException.At(path, $"there is no analog channel in it. Export it with the EMG included.");
}
