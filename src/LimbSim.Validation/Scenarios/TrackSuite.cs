namespace LimbSim.Validation;

/// <summary>The benchmark's tracks, from scenarios/benchmark. A released version's data never change.</summary>
internal static class TrackSuite
{
    public const int Version = 1;

    /// <summary>The cases of each track.</summary>
    public const int FullCases = 10;

    /// <summary>A quick run has the first of those.</summary>
    public const int QuickCases = 3;

    private static readonly string[] OwnKeys = ["name", "summary", "like"];
    private static readonly Lazy<Track[]> Loaded = new(Load);

    public static string ScenarioPrefix => Invariant($"benchmark-{Version}-");

    public static IReadOnlyList<Track> All => Loaded.Value;

    public static Catalogue<Track> Catalogue =>
        new("track", [.. All.Select(track => (track.Name, track.Summary, track))]);

    /// <summary>Null if no track has this <see cref="Track.ScenarioName"/>.</summary>
    public static Track? OfScenario(string name) =>
        name.StartsWith(ScenarioPrefix, StringComparison.OrdinalIgnoreCase)
            ? All.FirstOrDefault(track => track.ScenarioName.Equals(name, StringComparison.OrdinalIgnoreCase))
            : null;

    private static Track[] Load()
    {
        Setting[] common = Read("base");
        var tracks = new List<Track>();
        foreach (Setting[] table in ((List<object>)Read("tracks").Single().Value).Cast<Setting[]>())
        {
            string? TextOf(string key) => (string?)Array.Find(table, setting => setting.Key == key)?.Value;

            IReadOnlyList<Setting> inherited = tracks.Find(track => track.Name == TextOf("like"))?.Settings ?? common;
            IEnumerable<Setting> own = table.Where(setting => !OwnKeys.Contains(setting.Key));
            tracks.Add(new(TextOf("name")!, TextOf("summary")!, [.. inherited, .. own]));
        }

        return [.. tracks];
    }

    private static Setting[] Read(string stem)
    {
        string name = Invariant($"benchmark/{stem}-{Version}");
        return TomlReader.Read(EmbeddedToml.Text(name), name);
    }
}
