namespace LimbSim.Validation;

/// <summary>One kind of failure of one method, with the status of its first row and the number of rows.</summary>
internal sealed record FailureReason(string Method, string Example, int Count);

/// <summary>One metric for every row on one scenario, and its means. Methods are given by their indices.</summary>
internal sealed class StudyOutcome
{
    private const int MostReasons = 20;

    // By method and run; NaN where there is none.
    private readonly double[][] values;

    // By method and cell.
    private readonly int[][] failures;
    private readonly OrderedDictionary<(int Method, string Kind), FailureReason> reasons = [];
    private readonly Lazy<int[][]> levelsOfCells;

    private StudyOutcome(StudyDesign design, Criterion criterion)
    {
        Design = design;
        Metric = criterion.Metric;
        Bar = criterion.Bar;
        Axes = [.. design.Factors.Select((factor, index) => new FactorAxis(factor, index))];
        levelsOfCells = new(() => [.. Cells.Select(LevelsOf)]);
        values = [.. design.Methods.Select(_ => new double[design.RunCount])];
        failures = [.. design.Methods.Select(_ => new int[design.CellCount])];
    }

    /// <summary>The part of the study that is on this scenario.</summary>
    public StudyDesign Design { get; }

    public StudyScenario Scenario => Design.Scenarios[0];

    public Metric Metric { get; }

    public double Bar { get; }

    /// <summary>One for each factor, in order.</summary>
    public FactorAxis[] Axes { get; }

    public IEnumerable<int> Methods => Enumerable.Range(0, Design.Methods.Count);

    public IEnumerable<int> Cells => Enumerable.Range(0, Design.CellCount);

    /// <summary>The first kinds of failure that were met.</summary>
    public IEnumerable<FailureReason> Reasons => reasons.Values;

    public int FailureCount => Methods.Sum(FailuresOf);

    /// <summary>By metric and then by scenario, from one pass over all the study's runs.</summary>
    public static StudyOutcome[][] OfEach(StudyDesign design, IEnumerable<FinishedRun> runs)
    {
        StudyOutcome[][] outcomes = [.. design.ChooseCriteria().Select(OnEachScenario)];
        int runsOfEachScenario = design.RunCount / design.Scenarios.Length;
        foreach ((StudyRun run, JournalEntry[] entries) in runs)
        {
            (int scenario, int runOnScenario) = Math.DivRem(run.Index, runsOfEachScenario);
            foreach (StudyOutcome[] ofMetric in outcomes)
            {
                ofMetric[scenario].Record(runOnScenario, entries);
            }
        }

        return outcomes;

        StudyOutcome[] OnEachScenario(Criterion criterion) =>
            [.. design.Scenarios.Select(scenario => new StudyOutcome(design.On(scenario), criterion))];
    }

    /// <summary>The first method's outcome, with a grid factor's levels as the methods. It keeps no reasons.</summary>
    public StudyOutcome ByLevelsOf(FactorAxis axis)
    {
        Factor[] others = [.. Design.Factors.Where((_, factor) => factor != axis.Index)];
        StudyDesign design = new(Design.Name, Design.Settings, Design.Scenarios, others, axis.Names);
        var outcome = new StudyOutcome(design, new(Metric, Bar));
        int replicates = Design.Replicates;

        // The cells at one level are in the order that they would have without the factor.
        foreach (IGrouping<int, int> atLevel in Cells.GroupBy(cell => LevelOf(cell, axis)))
        {
            foreach ((int to, int from) in atLevel.Index())
            {
                Array.Copy(values[0], from * replicates, outcome.values[atLevel.Key], to * replicates, replicates);
                outcome.failures[atLevel.Key][to] = failures[0][from];
            }
        }

        return outcome;
    }

    public int FailuresOf(int method) => failures[method].Sum();

    public bool Passes(double value) => Metric.Passes(value, Bar);

    /// <summary>Of all the runs, so that one which failed counts as a miss.</summary>
    public double ShareAtBar(int method) => values[method].Average(value => Passes(value) ? 1.0 : 0);

    /// <summary>The worst value in any single run; NaN if none gave one.</summary>
    public double Worst(int method)
    {
        var spread = new Spread(values[method]);
        return Metric.HigherIsBetter ? spread.Least : spread.Most;
    }

    public int LevelOf(int cell, FactorAxis axis) => levelsOfCells.Value[cell][axis.Index];

    /// <summary>A method's mean over the cells at some levels of some factors.</summary>
    public MeanEstimate Mean(int method, params (FactorAxis Axis, int Level)[] where)
    {
        return Estimate(run => values[method][run], [.. Cells.Where(IsIncluded)]);

        bool IsIncluded(int cell) => where.All(wanted => LevelOf(cell, wanted.Axis) == wanted.Level);
    }

    /// <summary>The first method less the second, run by run, over the runs that both finished.</summary>
    public MeanEstimate Difference(int first, int second) =>
        Estimate(run => values[first][run] - values[second][run], [.. Cells]);

    public double CellMean(int method, int cell)
    {
        IEnumerable<int> runs = Enumerable.Range(cell * Design.Replicates, Design.Replicates);
        return MeanEstimate.MeanOf(runs.Select(run => values[method][run]));
    }

    /// <summary>
    /// Cells share seeds, so only replicates are independent, and each gives one value. With a single replicate the
    /// cells stand in, and the interval then leaves out the luck of that seed.
    /// </summary>
    private MeanEstimate Estimate(Func<int, double> valueOfRun, int[] cells)
    {
        int replicates = Design.Replicates;
        if (replicates == 1)
        {
            return MeanEstimate.Of(cells.Select(valueOfRun));
        }

        return MeanEstimate.Of(Enumerable.Range(0, replicates).Select(MeanOverCells));

        double MeanOverCells(int replicate) =>
            MeanEstimate.MeanOf(cells.Select(cell => valueOfRun((cell * replicates) + replicate)));
    }

    private int[] LevelsOf(int cell) => [.. Axes.Zip(Design.ValueIndicesOf(cell), (axis, i) => axis.LevelOf(i))];

    private void Record(int run, JournalEntry[] entries)
    {
        foreach ((int method, JournalEntry entry) in entries.Index())
        {
            values[method][run] = Metric.In(entry.Numbers);
            if (!entry.IsOk)
            {
                failures[method][run / Design.Replicates]++;
                CountReason(method, entry.Status);
            }
        }
    }

    private void CountReason(int method, string status)
    {
        // Messages that differ only in their numbers are of one kind.
        (int, string) key = (method, string.Concat(status.Where(char.IsLetter)));
        if (reasons.TryGetValue(key, out FailureReason? reason))
        {
            reasons[key] = reason with { Count = reason.Count + 1 };
        }
        else if (reasons.Count < MostReasons)
        {
            reasons[key] = new(Design.Methods[method], status, Count: 1);
        }
    }
}
