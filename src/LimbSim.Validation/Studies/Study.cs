namespace LimbSim.Validation;

/// <summary>The single-valued keys of a study file.</summary>
internal sealed record StudySettings : ISettings
{
    /// <summary>A built-in name, or a file named from the study's own folder.</summary>
    public string Scenario { get; init; } = ScenarioSource.DefaultName;

    [Within(1, Study.MostRuns)]
    public int Replicates { get; init; } = 5;

    /// <summary>The first replicate's seed; the scenario's own if null.</summary>
    [Within(0, int.MaxValue)]
    public long? Seed { get; init; }

    /// <summary>The scenario's own, and every external one, if null.</summary>
    public IReadOnlyList<string>? Methods { get; init; }

    /// <summary>The points of the Latin hypercube.</summary>
    [Within(2, Study.MostRuns)]
    public int Samples { get; init; } = 100;

    /// <summary>The score that the report is about; chosen to suit the study if null.</summary>
    public string? Metric { get; init; }

    /// <summary>The level of that score that counts as good enough.</summary>
    [Within(-1e9, 1e9)]
    public double? Bar { get; init; }
}

/// <summary>Someone else's program, run as a method.</summary>
internal sealed record ExternalSettings : ISettings
{
    public string Name { get; init; } = "";

    /// <summary>The program and its arguments. No shell reads them.</summary>
    public IReadOnlyList<string> Command { get; init; } = [];

    [Within(0.1, 86_400)]
    public double TimeoutS { get; init; } = 60;
}

/// <summary>A key that a study varies: over a grid's levels, or with one value for each point of the hypercube.</summary>
internal sealed record Factor(string Key, IReadOnlyList<object> Values, string Place, bool IsSampled = false);

/// <summary>One simulation of a study, on which every method is tried.</summary>
internal readonly record struct StudyRun(int Index, int Cell, int Replicate, long Seed);

/// <summary>
/// Scenarios on a grid or a Latin hypercube, times replicates. Every cell uses the same seeds and every method the same data, so
/// that comparisons are paired.
/// </summary>
public sealed class Study
{
    internal const int MostRuns = 1_000_000,
        MostFactors = 32;

    internal Study(
        string name,
        StudySettings settings,
        ScenarioSource scenario,
        Factor[] factors,
        IReadOnlyList<string> methods
    )
    {
        (Name, Settings, Base, Factors, Methods) = (name, settings, scenario, factors, methods);
        FirstSeed = settings.Seed ?? SettingsBinder.Apply(new Scenario(), scenario.Settings).Seed;
        CellCount = factors
            .Where(factor => !factor.IsSampled)
            .Aggregate(factors.Any(factor => factor.IsSampled) ? settings.Samples : 1, (count, factor) =>
                count * factor.Values.Count
            );
    }

    /// <summary>The study's name: its file's, or the built-in one.</summary>
    public string Name { get; }

    /// <summary>The keys that it varies.</summary>
    public IReadOnlyList<string> VariedKeys => [.. Factors.Select(factor => factor.Key)];

    /// <summary>The methods' names, in the order of their rows.</summary>
    public IReadOnlyList<string> Methods { get; }

    /// <summary>The number of simulations: cells times replicates.</summary>
    public int RunCount => CellCount * Settings.Replicates;

    internal StudySettings Settings { get; }

    internal ScenarioSource Base { get; }

    internal Factor[] Factors { get; }

    internal int CellCount { get; }

    internal long FirstSeed { get; }

    internal IReadOnlyList<ExternalSettings> Externals { get; init; } = [];

    internal IReadOnlyList<IExtractionMethod> OwnMethods { get; init; } = [];

    /// <summary>The study's file; null if it is built in.</summary>
    internal string? Path { get; init; }

    /// <summary>A built-in study, such as <c>noise</c>.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static Study BuiltIn(string name) => StudyReader.BuiltIn(name, []);

    /// <summary>Reads a study from a TOML file, and checks every cell of it.</summary>
    /// <exception cref="InputException">The file cannot be read, a key is wrong, or the study is too large.</exception>
    public static Study Load(string path) => StudyReader.FromFile(path, []);

    /// <summary>The same study with a method of your own beside the others. Several threads may call the method at once.</summary>
    public Study With(IExtractionMethod method)
    {
        ArgumentNullException.ThrowIfNull(method);
        return Methods.Contains(method.Name, StringComparer.OrdinalIgnoreCase)
            ? throw new ArgumentException($"The study has a method called {method.Name} already.", nameof(method))
            : new(Name, Settings, Base, Factors, [.. Methods, method.Name])
            {
                Externals = Externals,
                OwnMethods = [.. OwnMethods, method],
                Path = Path,
            };
    }

    /// <summary>Runs the study in memory, on all cores, and yields a row for each cell, replicate and method, in that order.</summary>
    /// <param name="allowExternal">Whether the programs that the study names may be run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public IEnumerable<StudyRow> Run(bool allowExternal = false, CancellationToken cancellationToken = default)
    {
        CheckMayRun(allowExternal);
        return Enumerable
            .Range(0, RunCount)
            .Chunk(16 * Workers.Limit)
            .SelectMany(batch =>
                Workers.Map(batch.Length, i => StudyRunner.Run(this, RunAt(batch[i]), new(null, cancellationToken)))
            )
            .SelectMany(rows => rows);
    }

    internal void CheckMayRun(bool allowExternal)
    {
        if (!allowExternal && Externals.Count > 0)
        {
            throw InputException.At(
                Path ?? Name,
                $"this study runs {Wording.List(Externals.Select(external => Wording.Quote(string.Join(' ', external.Command))))} on this machine. If you trust that, pass --allow-external."
            );
        }
    }

    internal StudyRun RunAt(int index) =>
        new(
            index,
            index / Settings.Replicates,
            (index % Settings.Replicates) + 1,
            FirstSeed + (index % Settings.Replicates)
        );

    /// <summary>Which of each factor's values a cell has. The last of the grid's factors changes fastest, and the hypercube's point slowest.</summary>
    internal int[] LevelsOf(int cell)
    {
        var levels = new int[Factors.Length];
        foreach (
            int factor in Enumerable.Range(0, Factors.Length).Reverse().Where(factor => !Factors[factor].IsSampled)
        )
        {
            (cell, levels[factor]) = Math.DivRem(cell, Factors[factor].Values.Count);
        }

        return [.. levels.Select((level, factor) => Factors[factor].IsSampled ? cell : level)];
    }

    internal object[] ValuesOf(int cell) =>
        [.. LevelsOf(cell).Select((level, factor) => Factors[factor].Values[level])];

    internal Setting[] SettingsOf(int cell) =>
        [.. Factors.Zip(ValuesOf(cell), (factor, value) => new Setting(factor.Key, value, factor.Place))];
}
