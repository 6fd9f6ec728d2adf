namespace LimbSim.Validation;

/// <summary>A factor as an axis. Its levels are its values, or for a hypercube equal groups of them.</summary>
internal sealed class FactorAxis
{
    private const int HypercubeGroups = 6;

    // A sampled factor with no more distinct values than this, such as a count, keeps each as a level.
    private const int MostUngroupedValues = 2 * HypercubeGroups;

    private readonly int[] levelOfValue;

    public FactorAxis(Factor factor, int index)
    {
        Factor = factor;
        Index = index;
        double[] numbers = [.. factor.Values.Select(AsNumber)];
        int[][] levels = GroupValues(factor, numbers);
        levelOfValue = new int[numbers.Length];
        foreach ((int level, int[] values) in levels.Index())
        {
            foreach (int value in values)
            {
                levelOfValue[value] = level;
            }
        }

        double[] positions = [.. levels.Select(values => Vectors.Pick(numbers, values).Average())];
        Positions = numbers.All(double.IsFinite) ? positions : null;
        Names = factor.IsSampled
            ? [.. positions.Select(position => Invariant($"{position:G3}"))]
            : [.. levels.Select(values => NameOf(factor.Values[values[0]]))];
    }

    public Factor Factor { get; }

    /// <summary>The factor's index in the study.</summary>
    public int Index { get; }

    /// <summary>Each level's value, as text.</summary>
    public string[] Names { get; }

    /// <summary>Each level's number, in rising order; null unless they are all finite numbers.</summary>
    public double[]? Positions { get; }

    public int LevelCount => Names.Length;

    /// <summary>The level of one of the factor's values, given by its index.</summary>
    public int LevelOf(int value) => levelOfValue[value];

    /// <summary>NaN if the value is no number.</summary>
    public static double AsNumber(object value) =>
        value switch
        {
            long whole => whole,
            double number => number,
            _ => double.NaN,
        };

    /// <summary>The indices of each level's values. Numbers are sorted, and anything else stays as written.</summary>
    private static int[][] GroupValues(Factor factor, double[] numbers)
    {
        IEnumerable<int> indices = Enumerable.Range(0, numbers.Length);
        int[] order = numbers.Any(double.IsNaN) ? [.. indices] : [.. indices.OrderBy(i => numbers[i])];
        if (!factor.IsSampled || numbers.Distinct().Count() <= MostUngroupedValues)
        {
            return [.. order.GroupBy(i => TomlValue.Write(factor.Values[i])).Select(same => same.ToArray())];
        }

        IEnumerable<IGrouping<int, int>> groups = order
            .Index()
            .GroupBy(sorted => sorted.Index * HypercubeGroups / order.Length, sorted => sorted.Item);
        return [.. groups.Select(group => group.ToArray())];
    }

    private static string NameOf(object value) => value as string ?? TomlValue.Write(value);
}
