using System.Globalization;

namespace LimbSim.Analysis;

/// <summary>Reads a choice of cycles or trials, such as "2-4" or "1,3,5-7".</summary>
internal static class CycleSelection
{
    /// <summary>The chosen numbers, from 1, in order and each once. A null selection chooses them all.</summary>
    public static int[] Parse(string? selection, int available)
    {
        if (selection is null)
        {
            return [.. Enumerable.Range(1, available)];
        }

        var chosen = new SortedSet<int>();
        foreach (string part in selection.Split(','))
        {
            string[] ends = part.Split('-', '–');
            int first = NumberOrZero(ends[0]);
            int last = NumberOrZero(ends[^1]);
            if (ends.Length > 2 || first < 1 || last < first || last > available)
            {
                throw Refusal(selection, available);
            }

            chosen.UnionWith(Enumerable.Range(first, last - first + 1));
        }

        return [.. chosen];
    }

    private static int NumberOrZero(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;

    private static InputException Refusal(string selection, int available)
    {
        string marked = Wording.Count(available, "complete cycle or trial", "complete cycles or trials");
        return InputException.ForKey(
            "analysis.cycles",
            $"is {Wording.Quote(selection)}, and the events mark {marked}. "
                + $"Give numbers from 1 to {available}, as in 2-4 or 1,3."
        );
    }
}
