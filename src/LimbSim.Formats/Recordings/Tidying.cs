namespace LimbSim.Formats;

/// <summary>Puts right what any reader may leave untidy.</summary>
internal static class Tidying
{
    /// <summary>A nameless channel is numbered, a repeated name gains a number, and events are put in order.</summary>
    public static FileContents Apply(FileContents contents, string path)
    {
        string[] given = [.. contents.Signals.Select(NameOrNumber)];
        string[] names = MadeUnique(given);
        FileContents tidy = contents with
        {
            Signals = [.. contents.Signals.Zip(names, Tidied)],
            Events = [.. contents.Events.Where(mark => double.IsFinite(mark.TimeS)).OrderBy(mark => mark.TimeS)],
        };
        string[] invented = [.. names.Except(given)];
        return invented.Length == 0
            ? tidy
            : tidy.WithWarning($"{path}: repeated channel names became {Wording.List(invented)}.");
    }

    private static string NameOrNumber(Signal signal, int index) =>
        string.IsNullOrWhiteSpace(signal.Name) ? Invariant($"channel {index + 1}") : signal.Name.Trim();

    private static string[] MadeUnique(string[] given)
    {
        HashSet<string> seen = [];
        HashSet<string> taken = [.. given];
        var names = new List<string>();
        foreach (string name in given)
        {
            names.Add(seen.Add(name) ? name : TakeNumbered(name, taken));
        }

        return [.. names];
    }

    private static string TakeNumbered(string name, HashSet<string> taken)
    {
        for (int number = 2; ; number++)
        {
            string numbered = Invariant($"{name} ({number})");
            if (taken.Add(numbered))
            {
                return numbered;
            }
        }
    }

    private static Signal Tidied(Signal signal, string name)
    {
        string? unit = signal.Unit?.Trim();
        return signal with { Name = name, Unit = unit is "" or "-" ? null : unit };
    }
}
