namespace LimbSim.Reports;

/// <summary>Small changes to words and numbers, for sentences.</summary>
internal static class Words
{
    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"1 to 3", or "2" if the ends read alike. The values that are null are left out.</summary>
    public static string Range(IEnumerable<double?> values, string format)
    {
        double?[] all = [.. values];
        string least = Table.Cell(all.Min(), format);
        string most = Table.Cell(all.Max(), format);
        return least == most ? least : $"{least} to {most}";
    }

    /// <summary>"3°" or "3 ms". The unit may be empty.</summary>
    public static string WithUnit(string number, string unit) =>
        unit is "" or "°" or "%" ? number + unit : $"{number} {unit}";

    /// <summary>In whole numbers. Only all is 100, and only none is 0.</summary>
    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.01 => "under 1",
            > 0.99 and < 1 => "over 99",
            _ => Table.Cell(100 * share, "F0"),
        };
}
