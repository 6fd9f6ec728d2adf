namespace LimbSim.Reports;

/// <summary>The numbers behind a figure, and what they are. Reports decides how it looks.</summary>
internal sealed record Exhibit(string Name, string Caption, params Panel[] Panels)
{
    /// <summary>Panels in a row; by default up to three.</summary>
    public int Columns { get; init; } = Panels.Length == 4 ? 2 : Math.Min(Panels.Length, 3);

    public double PanelHeight { get; init; } = 280;

    /// <summary>Says which of a paper's figures this stands for.</summary>
    public Exhibit Redrawing(string figure) => this with { Caption = $"{figure} redrawn. {Caption}" };
}

/// <summary>One pair of axes. Axis titles carry their units.</summary>
internal sealed record Panel(string Title, string XTitle, string YTitle, params Curve[] Curves)
{
    /// <summary>NaN leaves an end to the data.</summary>
    public (double Least, double Most) XRange { get; init; } = (double.NaN, double.NaN);

    public (double Least, double Most) YRange { get; init; } = (double.NaN, double.NaN);

    /// <summary>Names for the positions 0, 1, 2 and so on, in place of numbers.</summary>
    public IReadOnlyList<string>? XNames { get; init; }

    /// <summary>Likewise, from the top down.</summary>
    public IReadOnlyList<string>? YNames { get; init; }

    public bool LogX { get; init; }

    public bool LogY { get; init; }

    /// <summary>A unit is as long on one axis as on the other.</summary>
    public bool HasEqualScales { get; init; }

    /// <summary>A value for each cell of the named axes.</summary>
    public Heat? Heat { get; init; }
}

/// <summary>
/// Cells' values, the top row first; NaN is blank. With a <paramref name="Format"/>, each is printed in its cell.
/// </summary>
internal sealed record Heat(string Title, double[][] Rows, double Least, double Most, string? Format = null);

/// <summary>One series. Those with the same title share an entry in the legend.</summary>
internal sealed record Curve(string? Title, double[] X, double[] Y)
{
    public CurveKind Kind { get; init; }

    public CurveRole Role { get; init; }

    /// <summary>Which of several like series this is, for its colour and marker.</summary>
    public int Index { get; init; }

    /// <summary>An interval about each point.</summary>
    public (double[] Low, double[] High)? Interval { get; init; }

    /// <summary>For arrows, where each ends.</summary>
    public (double[] X, double[] Y)? Tips { get; init; }

    /// <summary>Means, with their ranges as intervals.</summary>
    public static Curve Of(string? title, double[] x, IEnumerable<Spread> spreads, int index = 0) =>
        new(title, x, [.. spreads.Select(spread => spread.Mean)])
        {
            Index = index,
            Interval = ([.. spreads.Select(spread => spread.Least)], [.. spreads.Select(spread => spread.Most)]),
        };

    /// <summary>A dashed straight line to judge the others by.</summary>
    public static Curve Guide(string? title, double fromX, double fromY, double toX, double toY) =>
        new(title, [fromX, toX], [fromY, toY]) { Kind = CurveKind.Dashed, Role = CurveRole.Reference };

    /// <summary>The positions first, first + 1 and so on.</summary>
    public static double[] Steps(int count, double first = 0) => [.. Enumerable.Range(0, count).Select(i => first + i)];
}

internal enum CurveKind
{
    MarkedLine,
    Line,

    /// <summary>A line that stands out from many, such as their mean.</summary>
    ThickLine,
    Dashed,
    Points,

    /// <summary>Points that are small and see-through, however few they are.</summary>
    Dots,
    Bars,

    /// <summary>Bars along x, for named rows at the positions in Y.</summary>
    SidewaysBars,
    Arrows,
}

internal enum CurveRole
{
    Other,
    Truth,
    Estimate,

    /// <summary>One of several estimates beside the truth, told apart by its index.</summary>
    Method,
    Reference,

    /// <summary>What other curves are drawn over.</summary>
    Backdrop,
}
