namespace LimbSim.Validation;

/// <summary>A factor as an axis: its levels, or for a hypercube equal groups of its points.</summary>
/// <param name="Factor">Its index in the study.</param>
/// <param name="Names">Each level's name.</param>
/// <param name="Positions">Each level's number, if they are all numbers.</param>
/// <param name="LevelOfValue">The level to which each of the factor's values belongs.</param>
internal sealed record FactorAxis(int Factor, string[] Names, double[]? Positions, int[] LevelOfValue);

/// <summary>Where a method is worse than the bar along one factor, with the others averaged.</summary>
internal sealed record BreakingPoint(string Key, string Method, string Where);

/// <summary>A method's place in a ranking, and its mean paired difference from the best.</summary>
internal sealed record Standing(
    string Method,
    MeanEstimate Mean,
    MeanEstimate FromBest,
    double ShareAtBar,
    int Failures
);

/// <summary>A finished study's metric for every row, and the summaries of it.</summary>
internal sealed class StudyOutcome
{
    private const int HypercubeGroups = 6,
        MostReasons = 20;

    private readonly double[][] values;
    private readonly int[] failures;
    private readonly Lazy<int[][]> levelsOfCells;

    public StudyOutcome(Study study)
    {
        Study = study;
        Metric = Metric.For(study);
        values = [.. study.Methods.Select(_ => new double[study.RunCount])];
        failures = new int[study.Methods.Count];
        Axes = [.. study.Factors.Select(AxisOf)];
        levelsOfCells = new(() =>
            [
                .. Enumerable
                    .Range(0, study.CellCount)
                    .Select(cell =>
                        study.LevelsOf(cell).Select((value, factor) => Axes[factor].LevelOfValue[value]).ToArray()
                    ),
            ]
        );
    }

    public Study Study { get; }

    public Metric Metric { get; }

    public double Bar => Study.Settings.Bar ?? Metric.DefaultBar;

    public FactorAxis[] Axes { get; }

    /// <summary>The commonest kinds of failure, each with one example and a count.</summary>
    public Dictionary<(string Method, string Kind), (string Example, int Count)> Reasons { get; } = [];

    public int FailureCount => failures.Sum();

    public void Add(StudyRun run, Entry[] entries)
    {
        foreach ((int method, Entry entry) in entries.Index())
        {
            values[method][run.Index] = Metric.In(entry);
            if (entry.Status == StudyRow.Ok)
            {
                continue;
            }

            failures[method]++;
            (string, string) key = (Study.Methods[method], string.Concat(entry.Status.Where(char.IsLetter)));
            if (Reasons.TryGetValue(key, out (string Example, int Count) reason) || Reasons.Count < MostReasons)
            {
                Reasons[key] = (reason.Example ?? entry.Status, reason.Count + 1);
            }
        }
    }

    /// <summary>A method's mean over the cells at some levels of some factors.</summary>
    public MeanEstimate Mean(int method, params (int Factor, int Level)[] where) =>
        Estimate(
            run => values[method][run],
            cell => where.All(each => levelsOfCells.Value[cell][each.Factor] == each.Level)
        );

    public double CellMean(int method, int cell) =>
        FiniteMean(
            Enumerable
                .Range(cell * Study.Settings.Replicates, Study.Settings.Replicates)
                .Select(run => values[method][run])
        );

    /// <summary>Best first. Differences are taken run by run, over the runs that both methods finished.</summary>
    public Standing[] Ranking()
    {
        double sign = Metric.HigherIsBetter ? -1 : 1;
        int[] all = [.. Enumerable.Range(0, values.Length)];
        MeanEstimate Difference(int first, int second) =>
            Estimate(run => values[first][run] - values[second][run], _ => true);
        int[] order =
        [
            .. all.OrderBy(method => double.IsNaN(Mean(method).Mean))
                .ThenBy(method => sign * FiniteMean(all.Select(other => Difference(method, other).Mean))),
        ];
        return
        [
            .. order.Select(method => new Standing(
                Study.Methods[method],
                Mean(method),
                Difference(method, order[0]),
                values[method].Average(value => Metric.Passes(value, Bar) ? 1.0 : 0),
                failures[method]
            )),
        ];
    }

    public IEnumerable<BreakingPoint> BreakingPoints() =>
        Axes.SelectMany(axis =>
            Study.Methods.Select(
                (name, method) => new BreakingPoint(Study.Factors[axis.Factor].Key, name, WhereWorse(axis, method))
            )
        );

    private static double FiniteMean(IEnumerable<double> numbers) =>
        numbers.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    private static FactorAxis AxisOf(Factor factor, int index)
    {
        double[] numbers =
        [
            .. factor.Values.Select(value =>
                value switch
                {
                    long whole => whole,
                    double number => number,
                    _ => double.NaN,
                }
            ),
        ];
        bool isNumeric = numbers.All(double.IsFinite);
        int[] order = [.. Enumerable.Range(0, numbers.Length).OrderBy(i => numbers.Any(double.IsNaN) ? i : numbers[i])];
        int[][] groups =
            !factor.IsSampled || numbers.Distinct().Count() <= 2 * HypercubeGroups
                ? [.. order.GroupBy(i => TomlValue.Write(factor.Values[i])).Select(same => same.ToArray())]
                :
                [
                    .. order
                        .Index()
                        .GroupBy(each => each.Index * HypercubeGroups / order.Length, each => each.Item)
                        .Select(group => group.ToArray()),
                ];
        var levelOfValue = new int[numbers.Length];
        foreach ((int level, int[] group) in groups.Index())
        {
            Array.ForEach(group, i => levelOfValue[i] = level);
        }

        double[] positions = [.. groups.Select(group => group.Average(i => numbers[i]))];
        string[] names =
        [
            .. groups.Select(
                (group, level) =>
                    factor.IsSampled
                        ? Invariant($"{positions[level]:G3}")
                        : factor.Values[group[0]] as string ?? TomlValue.Write(factor.Values[group[0]])
            ),
        ];
        return new(index, names, isNumeric ? positions : null, levelOfValue);
    }

    /// <summary>
    /// Cells share seeds, so only replicates are independent, and each gives one value. With a single replicate the cells stand in,
    /// and the interval then leaves out the luck of that seed.
    /// </summary>
    private MeanEstimate Estimate(Func<int, double> valueOfRun, Func<int, bool> includesCell)
    {
        int replicates = Study.Settings.Replicates;
        int[] cells = [.. Enumerable.Range(0, Study.CellCount).Where(includesCell)];
        return MeanEstimate.Of(
            replicates == 1
                ? cells.Select(valueOfRun)
                : Enumerable
                    .Range(0, replicates)
                    .Select(replicate => FiniteMean(cells.Select(cell => valueOfRun((cell * replicates) + replicate))))
        );
    }

    /// <summary>The nearest series that only rises, or only falls, by the max-min formula of isotonic regression.</summary>
    private static double[] Monotone(double[] means, double sign) =>
        [
            .. means.Select(
                (_, level) =>
                    sign
                    * Enumerable
                        .Range(0, level + 1)
                        .Max(from =>
                            Enumerable
                                .Range(level, means.Length - level)
                                .Min(to => sign * FiniteMean(means[from..(to + 1)]))
                        )
            ),
        ];

    private string WhereWorse(FactorAxis axis, int method)
    {
        double[] means = [.. axis.Names.Select((_, level) => Mean(method, (axis.Factor, level)).Mean)];
        if (Study.Factors[axis.Factor].IsSampled && means.DistinctBy(mean => Metric.Passes(mean, Bar)).Count() > 1)
        {
            // A hypercube's groups differ in every other factor too, so only a trend is believed.
            int[] cells =
            [
                .. Enumerable.Range(0, Study.CellCount).Where(cell => double.IsFinite(CellMean(method, cell))),
            ];
            double trend = Stats.Correlation(
                [.. cells.Select(cell => (double)levelsOfCells.Value[cell][axis.Factor])],
                [.. cells.Select(cell => CellMean(method, cell))]
            );
            if (Math.Abs(trend) * Math.Sqrt(Math.Min(cells.Length, Study.Settings.Samples)) < 2)
            {
                return "no clear trend";
            }

            means = Monotone(means, Math.Sign(trend));
        }

        bool[] passes = [.. means.Select(mean => Metric.Passes(mean, Bar))];
        if (passes.All(passed => passed == passes[0]))
        {
            return passes[0] ? "nowhere" : "everywhere";
        }

        if (axis.Positions is not { } at)
        {
            return "at " + Wording.List(axis.Names.Where((_, level) => !passes[level]));
        }

        // Each crossing is placed by a straight line between its two levels.
        return Wording.List(
            Enumerable
                .Range(1, means.Length - 1)
                .Where(level => passes[level] != passes[level - 1])
                .Select(level =>
                {
                    double share = (Bar - means[level - 1]) / (means[level] - means[level - 1]);
                    return Invariant(
                        $"{(passes[level] ? "below" : "above")} {double.Lerp(at[level - 1], at[level], double.IsFinite(share) ? share : passes[level] ? 1 : 0):G3}"
                    );
                })
        );
    }
}
