using System.Globalization;

namespace LimbSim.Analysis;

/// <summary>
/// One quantity measured on several seeds or subjects. Values that could not be measured are left out.
/// </summary>
internal sealed class Spread(IEnumerable<double> values)
{
    public double[] Values { get; } = [.. values.Where(double.IsFinite)];

    public double Mean => Values.DefaultIfEmpty(double.NaN).Average();

    public double Least => Values.DefaultIfEmpty(double.NaN).Min();

    public double Most => Values.DefaultIfEmpty(double.NaN).Max();

    public static Spread Of<T>(IEnumerable<T> items, Func<T, double?> measure) =>
        new(items.Select(item => measure(item) ?? double.NaN));

    /// <summary>The mean, and the range if there is one: "0.89 (0.86 to 0.91)".</summary>
    public string Text(string format, string unit = "")
    {
        if (Values.Length == 0)
        {
            return "not measured";
        }

        string mean = Mean.ToString(format, CultureInfo.InvariantCulture);
        string least = Least.ToString(format, CultureInfo.InvariantCulture);
        string most = Most.ToString(format, CultureInfo.InvariantCulture);
        return least == most ? mean + unit : $"{mean}{unit} ({least} to {most})";
    }
}
