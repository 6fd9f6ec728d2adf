namespace LimbSim.Formats;

/// <summary>One row's cells, and the line on which it starts.</summary>
internal sealed record TextRow(int Line, string[] Cells)
{
    /// <summary>Empty past the row's end.</summary>
    public string this[int cell] => cell < Cells.Length ? Cells[cell] : "";

    /// <summary>The heading over a column, in a row where each heading spans the empty cells to its right.</summary>
    public string HeadingOver(int column) => Cells.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? "";
}
