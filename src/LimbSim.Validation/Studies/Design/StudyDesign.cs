namespace LimbSim.Validation;

/// <summary>
/// A key that a study varies: over a grid's levels, or with one value for each point of the hypercube.
/// </summary>
internal sealed record Factor(string Key, IReadOnlyList<object> Values, string Place, bool IsSampled = false);

/// <summary>One simulation of a study, on which every method is tried. Only the replicate counts from 1.</summary>
internal readonly record struct StudyRun(int Index, int Cell, int Replicate, long Seed);

/// <summary>What a study runs. A cell is one choice of every factor's value, and its runs are consecutive.</summary>
/// <param name="Name">Its file's, or the built-in one.</param>
/// <param name="Settings">Its own keys.</param>
/// <param name="Base">The scenario that each cell changes.</param>
/// <param name="Factors">The hypercube's first, then the grid's. No key comes twice.</param>
/// <param name="Methods">Their names, in the order of their rows.</param>
internal sealed record StudyDesign(
    string Name,
    StudySettings Settings,
    ScenarioSource Base,
    Factor[] Factors,
    IReadOnlyList<string> Methods
)
{
    public const int MostRuns = 1_000_000;
    public const int MostFactors = 32;

    /// <summary>The study's file; null if it is built in.</summary>
    public string? FilePath { get; init; }

    public IReadOnlyList<ExternalSettings> Externals { get; init; } = [];

    public IReadOnlyList<IExtractionMethod> OwnMethods { get; init; } = [];

    public Scenario BaseScenario { get; } = SettingsBinder.Apply(new Scenario(), Base.Settings);

    public int CellCount { get; } = (int)CountCells(Factors, Settings);

    public int Replicates => Settings.Replicates;

    public int RunCount => CellCount * Replicates;

    public long FirstSeed => Settings.Seed ?? BaseScenario.Seed;

    public IReadOnlyList<string> VariedKeys => [.. Factors.Select(factor => factor.Key)];

    public bool HasHypercube => Factors.Any(factor => factor.IsSampled);

    /// <summary>The files that the study was read from.</summary>
    public IEnumerable<string> Inputs => new[] { FilePath, Base.Path }.OfType<string>();

    /// <summary>A double, so that a study far past the limit can still be counted.</summary>
    public static double CountCells(Factor[] factors, StudySettings settings)
    {
        double count = factors.Any(factor => factor.IsSampled) ? settings.Samples : 1;
        foreach (Factor factor in factors.Where(factor => !factor.IsSampled))
        {
            count *= factor.Values.Count;
        }

        return count;
    }

    /// <summary>
    /// The study's own choice; else the rank if it varies that, the gates in torque mode, or the weights.
    /// </summary>
    public Metric ChooseMetric()
    {
        if (Settings.Metric is { } key)
        {
            return Metric.Find(key);
        }

        if (VariedKeys.Contains("analysis.rank"))
        {
            return Metric.RankCorrect;
        }

        return BaseScenario.Mode == SimulationMode.Torque ? Metric.GateR2 : Metric.WeightAngle;
    }

    public void CheckMayRun(bool allowExternal)
    {
        if (allowExternal || Externals.Count == 0)
        {
            return;
        }

        IEnumerable<string> commands = Externals.Select(external => Wording.Quote(string.Join(' ', external.Command)));
        throw InputException.At(
            FilePath ?? Name,
            $"this study runs {Wording.List(commands)} on this machine. If you trust that, pass --allow-external."
        );
    }

    public StudyRun RunAt(int index)
    {
        (int cell, int replicate) = Math.DivRem(index, Replicates);
        return new(index, cell, replicate + 1, FirstSeed + replicate);
    }

    /// <summary>
    /// Which of each factor's values a cell has. These are the digits of the cell's number: the last of the grid's
    /// factors changes fastest, and the hypercube's point slowest.
    /// </summary>
    public int[] ValueIndicesOf(int cell)
    {
        var indices = new int[Factors.Length];
        int rest = cell;
        for (int factor = Factors.Length - 1; factor >= 0; factor--)
        {
            if (Factors[factor].IsSampled)
            {
                indices[factor] = rest;
            }
            else
            {
                (rest, indices[factor]) = Math.DivRem(rest, Factors[factor].Values.Count);
            }
        }

        return indices;
    }

    public object[] ValuesOf(int cell) => [.. Factors.Zip(ValueIndicesOf(cell), (factor, i) => factor.Values[i])];

    public Setting[] SettingsOf(int cell) =>
        [.. Factors.Zip(ValuesOf(cell), (factor, value) => new Setting(factor.Key, value, factor.Place))];
}
