namespace LimbSim.Formats;

/// <summary>The character between a number's whole and fractional parts.</summary>
public enum DecimalMark
{
    /// <summary>As in 1.5.</summary>
    Point,

    /// <summary>As in 1,5.</summary>
    Comma,
}
