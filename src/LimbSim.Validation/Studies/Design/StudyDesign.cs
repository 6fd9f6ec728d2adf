namespace LimbSim.Validation;

/// <summary>
/// A key that a study varies: over a grid's levels, or with one value for each point of the hypercube.
/// </summary>
internal sealed record Factor(string Key, IReadOnlyList<object> Values, string Place, bool IsSampled = false);

/// <summary>One simulation of a study, on which every method is tried. Only the replicate counts from 1.</summary>
internal readonly record struct StudyRun(int Index, int Cell, int Replicate, long Seed);

/// <summary>
/// What a study runs. A cell is one choice of the scenario and of every factor's value. A cell's runs are consecutive,
/// and so are a scenario's cells.
/// </summary>
/// <param name="Name">Its file's, or the built-in one.</param>
/// <param name="Settings">Its own keys.</param>
/// <param name="Scenarios">One or more, each of which is run at every choice of the factors.</param>
/// <param name="Factors">The hypercube's first, then the grid's. No key comes twice.</param>
/// <param name="Methods">Their names, in the order of their rows.</param>
internal sealed record StudyDesign(
    string Name,
    StudySettings Settings,
    StudyScenario[] Scenarios,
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

    /// <summary>Whether the scenarios were listed in the grid, and so have a column in the tables.</summary>
    public bool VariesScenario { get; init; }

    public int CellsOfEachScenario { get; } = (int)CountCells(Factors, Settings);

    public int CellCount => Scenarios.Length * CellsOfEachScenario;

    public int Replicates => Settings.Replicates;

    public int RunCount => CellCount * Replicates;

    /// <summary>All the scenarios share it.</summary>
    public long FirstSeed => Settings.Seed ?? Scenarios[0].Resolved.Seed;

    /// <summary>The scenario's if that is varied, and then the factors'.</summary>
    public IReadOnlyList<string> VariedKeys
    {
        get
        {
            IEnumerable<string> keys = Factors.Select(factor => factor.Key);
            return VariesScenario ? [StudyScenario.Key, .. keys] : [.. keys];
        }
    }

    public bool HasHypercube => Factors.Any(factor => factor.IsSampled);

    /// <summary>The files that the study was read from.</summary>
    public IEnumerable<string> Inputs =>
        Scenarios.Select(scenario => scenario.Source.Path).Prepend(FilePath).OfType<string>();

    /// <summary>Of one scenario. A double, so that a study far past the limit can still be counted.</summary>
    public static double CountCells(Factor[] factors, StudySettings settings)
    {
        double count = factors.Any(factor => factor.IsSampled) ? settings.Samples : 1;
        foreach (Factor factor in factors.Where(factor => !factor.IsSampled))
        {
            count *= factor.Values.Count;
        }

        return count;
    }

    /// <summary>What the report judges by, the main one first.</summary>
    public Criterion[] ChooseCriteria() => Criterion.Of(Settings, UsualMetric());

    /// <summary>The part of the study that is on one scenario, with its cells and runs counted from 0.</summary>
    public StudyDesign On(StudyScenario scenario) =>
        this with
        {
            Settings = Settings with { Seed = FirstSeed },
            Scenarios = [scenario],
            VariesScenario = false,
        };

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
        int rest = cell % CellsOfEachScenario;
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

    public StudyScenario ScenarioOf(int cell) => Scenarios[cell / CellsOfEachScenario];

    /// <summary>One for each of the <see cref="VariedKeys"/>.</summary>
    public object[] ValuesOf(int cell) =>
        VariesScenario ? [ScenarioOf(cell).Label, .. FactorValuesOf(cell)] : [.. FactorValuesOf(cell)];

    /// <summary>What a cell changes in its scenario.</summary>
    public Setting[] SettingsOf(int cell) =>
        [.. Factors.Zip(FactorValuesOf(cell), (factor, value) => new Setting(factor.Key, value, factor.Place))];

    private IEnumerable<object> FactorValuesOf(int cell) =>
        Factors.Zip(ValueIndicesOf(cell), (factor, index) => factor.Values[index]);

    /// <summary>The rank if the study varies that, the gates if a scenario has no muscles, or the weights.</summary>
    private Metric UsualMetric()
    {
        if (VariedKeys.Contains("analysis.rank"))
        {
            return Metric.RankCorrect;
        }

        bool lacksMuscles = Scenarios.Any(scenario => scenario.Resolved.Mode == SimulationMode.Torque);
        return lacksMuscles ? Metric.GateR2 : Metric.WeightAngle;
    }
}
