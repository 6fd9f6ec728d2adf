namespace LimbSim.Formats;

/// <summary>Which sheet of a workbook was read.</summary>
/// <param name="Name">The sheet that was read.</param>
/// <param name="Others">The rest that are not empty, hidden ones included.</param>
internal sealed record SheetChoice(string Name, IReadOnlyList<string> Others)
{
    /// <summary>Names the sheets, for a warning; null if there was no choice.</summary>
    public string? Remark(string path)
    {
        string others = Wording.List(Others.Select(name => Wording.Quote(name)), "or");
        return Others.Count == 0 ? null : $"{path}: read the sheet {Wording.Quote(Name)}, and not {others}.";
    }
}
