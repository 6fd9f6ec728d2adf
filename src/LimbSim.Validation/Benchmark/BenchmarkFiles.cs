using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes a benchmark's means as JSON, and its cases as CSV.</summary>
internal static class BenchmarkFiles
{
    public const string SummaryName = "benchmark.json";
    public const string CasesName = "cases.csv";

    private const int Decimals = 4;

    public static string[] CaseColumns { get; } =
    ["track", "seed", "method", "status", "rank_true", "rank_found", "recovery", "weight_angle_deg"];

    public static void Save(string folder, Benchmark benchmark)
    {
        Json.Write(Path.Combine(folder, SummaryName), Json.Document(Summary(benchmark)));
        IEnumerable<TrackRating> tracks = benchmark.Rated.Append(benchmark.Limit).SelectMany(each => each.Tracks);
        CsvWriter.WriteTable(Path.Combine(folder, CasesName), CaseColumns, tracks.SelectMany(RowsOf));
    }

    public static JsonObject Summary(Benchmark benchmark) =>
        new()
        {
            ["suite_version"] = TrackSuite.Version,
            ["quick"] = benchmark.Plan.IsQuick,
            ["every_track"] = benchmark.Plan.HasEveryTrack,
            ["cases_per_track"] = benchmark.Plan.CaseCount,
            ["methods"] = Json.Array(benchmark.Ratings.Select(Overall)),
            ["limit"] = WithMeans([], benchmark.Limit.Recovery, benchmark.Limit.AngleDeg),
            ["tracks"] = Json.Array(benchmark.Plan.Tracks.Select(track => OfTrack(track, benchmark))),
        };

    private static IEnumerable<object?[]> RowsOf(TrackRating rating) =>
        rating.Cases.Select(each =>
            new object?[]
            {
                each.Track,
                each.Seed,
                each.Method,
                each.Status,
                rating.Track.TrueRank,
                each.RankFound,
                each.Recovery,
                each.AngleDeg,
            }
        );

    private static JsonObject Overall(Rating rating)
    {
        Entrant entrant = rating.Entrant;
        var json = new JsonObject
        {
            ["name"] = entrant.Name,
            ["built_in"] = entrant.BuiltIn,
            ["command"] = entrant.Program is { } program ? Json.Array(program.Command) : null,
            ["rank"] = entrant.Rank,
            ["rank_given"] = entrant.IsGivenRank,
            ["stored"] = rating.IsStored,
        };
        WithMeans(json, rating.Recovery, rating.AngleDeg);
        if (!entrant.IsGivenRank)
        {
            Add(json, "rank_correct", rating.RankCorrect);
        }

        json["worst_track"] = rating.Worst.Track.Name;
        json["failed"] = rating.Failures;
        return json;
    }

    private static JsonObject OfTrack(Track track, Benchmark benchmark)
    {
        IEnumerable<Rating> asked = benchmark.Ratings.Where(rating => rating.On(track) is not null);
        var json = new JsonObject
        {
            ["name"] = track.Name,
            ["summary"] = track.Summary,
            ["scenario"] = track.ScenarioName,
            ["first_seed"] = track.SeedOf(0),
            ["muscles"] = track.Scenario.Muscles.Count,
            ["rank_true"] = track.TrueRank,
            ["unshared_variance"] = Rounded(benchmark.UnsharedVariance[track.Name]),
        };
        json["limit"] = benchmark.Limit.On(track) is { } limit ? WithMeans([], limit.Recovery, limit.AngleDeg) : null;
        json["methods"] = Json.Array(asked.Select(rating => OnTrack(rating.Entrant, rating.On(track)!)));
        return json;
    }

    private static JsonObject OnTrack(Entrant entrant, TrackRating rating)
    {
        JsonObject json = WithMeans(new() { ["name"] = entrant.Name }, rating.Recovery, rating.AngleDeg);
        if (!entrant.IsGivenRank)
        {
            Add(json, "rank_correct", rating.RankCorrect);
            json["rank_found"] = Rounded(rating.MeanRankFound);
        }

        json["failed"] = rating.Failures;
        return json;
    }

    private static JsonObject WithMeans(JsonObject json, MeanEstimate recovery, MeanEstimate angleDeg)
    {
        Add(json, "recovery", recovery);
        Add(json, "weight_angle_deg", angleDeg);
        return json;
    }

    private static void Add(JsonObject json, string key, MeanEstimate estimate)
    {
        json[key] = Rounded(estimate.Mean);
        json[key + "_low"] = Rounded(estimate.Low);
        json[key + "_high"] = Rounded(estimate.High);
    }

    private static JsonNode? Rounded(double value) => Json.Number(Math.Round(value, Decimals));
}
