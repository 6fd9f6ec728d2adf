namespace LimbSim.Formats;

/// <summary>
/// Reads and writes a synergy folder, true or estimated: <c>weights.csv</c>, <c>drives.csv</c>, <c>bursts.csv</c>,
/// <c>gates.csv</c>, <c>patterns.csv</c>, <c>temporal.csv</c>, <c>coefficients.csv</c> and
/// <c>synergy_torques.csv</c>.
/// </summary>
public static class SynergyFolder
{
    internal const string CoefficientsName = "coefficients.csv";

    private const string WeightsName = "weights.csv";
    private const string DrivesName = "drives.csv";
    private const string BurstsName = "bursts.csv";
    private const string GatesName = "gates.csv";
    private const string PatternsName = "patterns.csv";
    private const string ModulesName = "temporal.csv";
    private const string TorquesName = "synergy_torques.csv";

    private static readonly string[] FileNames =
    [
        WeightsName,
        DrivesName,
        BurstsName,
        GatesName,
        PatternsName,
        ModulesName,
        CoefficientsName,
        TorquesName,
    ];

    /// <summary>
    /// Reads whichever of the files a folder has, or a lone file of weights. Any tool may have written them.
    /// </summary>
    /// <exception cref="InputException">The files cannot be read, or disagree with one another.</exception>
    public static SynergySet Read(string path, ReadOptions? options = null) =>
        Read(path, options ?? new(), knownMuscles: []);

    /// <summary>Writes the parts that the set has.</summary>
    public static void Write(string folder, SynergySet synergies, CancellationToken cancellationToken = default) =>
        Write(folder, synergies, CsvWriter.ResultDigits, cancellationToken);

    /// <summary>
    /// With <paramref name="knownMuscles"/>, weights that have a column for each muscle are recognised too.
    /// </summary>
    internal static SynergySet Read(string path, ReadOptions options, IReadOnlyList<string> knownMuscles)
    {
        if (!Directory.Exists(path))
        {
            (SynergyWeights lone, string[] loneNames) = WeightsFile.Read(path, options, knownMuscles);
            return new(lone) { Names = loneNames, Source = path };
        }

        // The first file that names the synergies names them for the rest.
        string[]? names = null;
        SynergyWeights? weights = null;
        if (Find(path, WeightsName) is { } weightsPath)
        {
            (weights, names) = WeightsFile.Read(weightsPath, options, knownMuscles);
        }

        TemporalPatterns? patterns = null;
        if (Find(path, PatternsName) is { } patternsPath)
        {
            (patterns, names) = PatternsFile.Read(patternsPath, options, names);
            weights ??= patterns.NearestWeights();
            patterns = OverMuscles(weights.Muscles, patterns, patternsPath);
        }

        Recording? drives = ReadSeries(Find(path, DrivesName), options, names);
        if (names is null && drives is null)
        {
            throw InputException.At(
                path,
                $"this folder has neither {WeightsName} nor {DrivesName} nor {PatternsName}. "
                    + $"Name a synergy folder, or a file of weights."
            );
        }

        names ??= [.. drives!.Channels];
        Burst[]? bursts = Find(path, BurstsName) is { } burstsPath ? BurstsFile.Read(burstsPath, options, names) : null;
        Recording? gates = ReadSeries(Find(path, GatesName), options, names);
        SynergySet set = new(weights, drives, bursts, gates) { Names = names, Source = path };
        return WithModelParts(patterns is null ? set : set.WithPatterns(patterns), path, options);
    }

    internal static void Write(string folder, SynergySet synergies, int digits, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(synergies);
        if (synergies.Weights is { } weights)
        {
            WeightsFile.Write(Path.Combine(folder, WeightsName), weights, synergies.Names);
        }

        if (synergies.Patterns is { } patterns)
        {
            PatternsFile.Write(Path.Combine(folder, PatternsName), patterns, synergies.Names);
        }

        if (synergies.Bursts is { } bursts)
        {
            BurstsFile.Write(Path.Combine(folder, BurstsName), bursts, synergies.Names);
        }

        WriteModelParts(folder, synergies);
        WriteSeries(DrivesName, synergies.Drives);
        WriteSeries(GatesName, synergies.Gates);

        void WriteSeries(string name, Recording? series)
        {
            if (series is not null)
            {
                var named = new Recording(synergies.Names, series.Rows, series.Clock);
                CsvWriter.WriteRecording(Path.Combine(folder, name), named, digits, cancellationToken);
            }
        }
    }

    /// <summary>The files that <see cref="Read(string, ReadOptions?)"/> would open.</summary>
    internal static IEnumerable<string> FilesBehind(string path) =>
        Directory.Exists(path) ? FileNames.Select(name => Find(path, name)).OfType<string>() : [path];

    /// <summary>Adds the parts that only some models have.</summary>
    private static SynergySet WithModelParts(SynergySet set, string folder, ReadOptions options)
    {
        string[] names = [.. set.Names];
        string? coefficientsPath = Find(folder, CoefficientsName);
        if (set.Patterns is not null && coefficientsPath is not null)
        {
            set = set.WithUses(UsesFile.Read(coefficientsPath, options, names));
        }

        if (Find(folder, ModulesName) is { } modulesPath)
        {
            set = set.WithModules(ModulesFiles.Read(modulesPath, coefficientsPath, options, names));
        }

        return Find(folder, TorquesName) is { } torquesPath
            ? set.WithTorques(ReadTorques(torquesPath, options, names.Length))
            : set;
    }

    private static SynergyWeights ReadTorques(string path, ReadOptions options, int rank)
    {
        SynergyWeights torques = WeightsFile.Read(path, options, knownMuscles: []).Weights;
        if (torques.Rank != rank)
        {
            throw InputException.At(
                path,
                $"it has {Wording.Count(torques.Rank, "column")} of numbers, for {SynergyNames.Count(rank)}. "
                    + $"Give one for each."
            );
        }

        return torques;
    }

    private static void WriteModelParts(string folder, SynergySet synergies)
    {
        string coefficientsPath = Path.Combine(folder, CoefficientsName);
        if (synergies.Uses is { } uses)
        {
            UsesFile.Write(coefficientsPath, uses, synergies.Names);
        }

        if (synergies.Modules is { } modules)
        {
            ModulesFiles.Write(Path.Combine(folder, ModulesName), coefficientsPath, modules, synergies.Names);
        }

        if (synergies.Torques is { } torques)
        {
            WeightsFile.Write(Path.Combine(folder, TorquesName), torques, synergies.Names, rowHeading: "channel");
        }
    }

    /// <summary>The patterns with the weights' muscles, in their order and spelling.</summary>
    private static TemporalPatterns OverMuscles(IReadOnlyList<string> muscles, TemporalPatterns patterns, string path)
    {
        if (patterns.Muscles.Count != muscles.Count)
        {
            throw InputException.At(
                path,
                $"it has {Wording.Count(patterns.Muscles.Count, "muscle")}, "
                    + $"and {WeightsName} has {muscles.Count}. Give both the same muscles."
            );
        }

        return new(muscles, patterns.WithMuscles(muscles, path).Waveforms);
    }

    private static string? Find(string folder, string name) =>
        Directory
            .EnumerateFiles(folder, name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Order(StringComparer.Ordinal)
            .LastOrDefault();

    /// <summary>Columns are matched to the synergies by name if the names agree, and else by order.</summary>
    private static Recording? ReadSeries(string? path, ReadOptions options, string[]? names)
    {
        Recording? series = path is null ? null : RecordingFile.ReadSeries(path, options);
        if (series is null || names is null)
        {
            return series;
        }

        if (series.Channels.Count != names.Length)
        {
            throw InputException.At(
                series.Source,
                $"it has {Wording.Count(series.Channels.Count, "column")} beside the time, "
                    + $"for {SynergyNames.Count(names.Length)}. Give time_s and one column for each."
            );
        }

        return SynergyNames.AreAllAmong(names, series.Channels) ? series.WithChannels(names) : series;
    }
}
