using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>What made a folder, for its manifest.</summary>
/// <param name="Arguments">The command's; null for a library call.</param>
/// <param name="Inputs">The files that were read.</param>
internal sealed record Provenance(IReadOnlyList<string>? Arguments, IReadOnlyList<string> Inputs)
{
    /// <summary>The time of a stage that was not timed. A manifest shows it as null.</summary>
    public const double Untimed = double.NaN;

    private const int SecondsDecimals = 4;

    public static Provenance OfLibrary { get; } = new(null, []);

    /// <summary>Of a command whose only input is its scenario, which is no file if it is built in.</summary>
    public static Provenance OfScenario(IReadOnlyList<string> arguments, ScenarioSource source) =>
        new(arguments, source.Path is null ? [] : [source.Path]);

    /// <summary>It is written last, since it lists the files that the folder holds by then.</summary>
    public void WriteManifest(
        string folder,
        object settings,
        long seed,
        params (string Stage, double Seconds)[] times
    ) => Manifest.Write(folder, Details(SettingsJson.Of(settings), seed, times));

    /// <summary>What every manifest records.</summary>
    public JsonObject Details(JsonNode? settings, long? seed, (string Stage, double Seconds)[] times)
    {
        JsonObject seconds = Json.Object(times.Select(time => (time.Stage, Rounded(time.Seconds))));
        return new()
        {
            ["command"] = Arguments is null ? null : Json.Array(Arguments.Prepend("limbsim")),
            ["settings"] = settings,
            ["seed"] = seed,
            ["inputs"] = Manifest.Hashes(Inputs),
            ["seconds"] = seconds,
        };
    }

    private static JsonNode? Rounded(double seconds) => Json.Number(Math.Round(seconds, SecondsDecimals));
}
