namespace LimbSim.Reports;

/// <summary>A benchmark's tables, for its page and the terminal.</summary>
internal static class BenchmarkTables
{
    private const string RecoveryFormat = "F3";
    private const string AngleFormat = "F1";
    private const string BestMark = "★ ";

    /// <summary>A row for each method, and the limit.</summary>
    public static Table Overall(Benchmark benchmark)
    {
        string[] Row(Rating rating) =>
            [
                rating.IsStored ? rating.Name + " †" : rating.Name,
                RankCell(rating),
                WithInterval(rating.Recovery, RecoveryFormat),
                Mean(rating.AngleDeg, AngleFormat),
                $"{rating.Worst.Track.Name} {Mean(rating.Worst.Recovery, RecoveryFormat)}",
                Table.Cell(rating.WorstCase.Recovery, RecoveryFormat),
                Invariant($"{rating.Failures}"),
            ];

        string first = benchmark.Ratings.Any(rating => rating.IsStored) ? "Method († stored)" : "Method";
        string[] header = [first, "Rank", "Recovery", "Angle, °", "Worst track", "Worst case", "Failed"];
        return new(header, [.. benchmark.Ratings.Append(benchmark.Limit).Select(Row)]);
    }

    /// <summary>One method on each track, with the best of its peers and the limit.</summary>
    public static Table OfMethod(Rating rating, Benchmark benchmark)
    {
        Rating[] peers = benchmark.PeersOf(rating);
        string BestPeer(Track track) =>
            peers.MaxBy(peer => peer.On(track)!.Recovery.Mean) is { } best
                ? $"{best.Name} {Mean(best.On(track)!.Recovery, RecoveryFormat)}"
                : Table.Missing;
        string[] Row(TrackRating own) =>
            [
                own.Track.Name,
                .. Scores(own, rating.Entrant),
                BestPeer(own.Track),
                Mean(benchmark.Limit.On(own.Track)!.Recovery, RecoveryFormat),
            ];

        string[] header = ["Track", "Recovery", "Angle, °", "Rank", "Failed", "Best of the others", "Limit"];
        return new(header, [.. rating.WithSynergies.Select(Row)]);
    }

    /// <summary>Every method on one track, the best first.</summary>
    public static Table OfTrack(Track track, Benchmark benchmark)
    {
        string[] Row(Rating rating) => [rating.Name, .. Scores(rating.On(track)!, rating.Entrant)];

        IEnumerable<Rating> ranked = benchmark
            .Ratings.OrderBy(rating => !rating.Entrant.IsGivenRank)
            .ThenByDescending(rating => rating.On(track)!.Recovery.Mean);
        return new(
            ["Method", "Recovery", "Angle, °", "Rank", "Failed"],
            [.. ranked.Append(benchmark.Limit).Select(Row)]
        );
    }

    public static Table Recoveries(Rating[] group, Rating limit) =>
        Across(group, limit, rating => rating.Recovery.Mean, RecoveryFormat, Enumerable.Max);

    public static Table Angles(Rating[] group, Rating limit) =>
        Across(group, limit, rating => rating.AngleDeg.Mean, AngleFormat, Enumerable.Min);

    public static Table WithoutSynergies(Rating[] asked)
    {
        static string[] Row(string name, TrackRating rating) =>
            [
                name,
                Invariant($"{rating.RightRanks} of {rating.Cases.Length}"),
                WithInterval(rating.RankCorrect, "F2"),
                Table.Cell(BenchmarkFindings.Known(rating.MeanRankFound), "F1"),
                Invariant($"{rating.Failures}"),
            ];

        string[] header = ["With no synergies to find", "Found none", "Share", "False synergies in a record", "Failed"];
        return new(header, [.. asked.Select(rating => Row(rating.Name, rating.WithoutSynergies!))]);
    }

    /// <summary>A row for each method and reason.</summary>
    public static Table Failures(Benchmark benchmark)
    {
        static string[] Row(CaseScore[] alike) =>
            [
                alike[0].Status,
                alike[0].Method,
                Invariant($"{alike.Length}"),
                Invariant($"{alike[0].Track}, seed {alike[0].Seed}"),
            ];

        IEnumerable<CaseScore> failed = benchmark.Rated.SelectMany(each => each.Cases).Where(each => each.HasFailed);
        IEnumerable<string[]> rows = failed.GroupBy(each => (each.Method, each.Status), (_, alike) => Row([.. alike]));
        return new(["Reason", "Method", "Cases", "The first"], [.. rows]) { IsProse = true };
    }

    public static Table Tracks(Benchmark benchmark)
    {
        IReadOnlyList<Track> tracks = benchmark.Plan.Tracks;
        string[] Row(Track track) =>
            [
                track.Name,
                Invariant($"{track.Scenario.Muscles.Count}"),
                Invariant($"{track.TrueRank}"),
                Table.Cell(BenchmarkFindings.Known(benchmark.UnsharedVariance[track.Name]), "F2"),
                Invariant($"{track.SeedOf(0)} to {track.SeedOf(benchmark.Plan.CaseCount - 1)}"),
            ];

        return new(["Track", "Muscles", "Synergies", "Unshared variance", "Seeds"], [.. tracks.Select(Row)])
        {
            IsProse = true,
            Notes = [.. tracks.Select(track => track.Summary)],
        };
    }

    private static Table Across(
        Rating[] group,
        Rating limit,
        Func<TrackRating, double> measure,
        string format,
        Func<IEnumerable<double>, double> pickBest
    )
    {
        string[] Row(TrackRating atLimit)
        {
            double[] means = [.. group.Select(rating => measure(rating.On(atLimit.Track)!))];
            double best = pickBest(means.Where(double.IsFinite).DefaultIfEmpty(double.NaN));
            string Shown(double mean) => Table.Cell(BenchmarkFindings.Known(mean), format);
            string Cell(double mean) =>
                double.IsFinite(mean) && Shown(mean) == Shown(best) ? BestMark + Shown(mean) : Shown(mean);
            return [atLimit.Track.Name, .. means.Select(Cell), Table.Cell(measure(atLimit), format)];
        }

        return new(["Track", .. group.Select(rating => rating.Name), limit.Name], [.. limit.Tracks.Select(Row)]);
    }

    private static string[] Scores(TrackRating rating, Entrant entrant) =>
        [
            WithInterval(rating.Recovery, RecoveryFormat),
            WithInterval(rating.AngleDeg, AngleFormat),
            entrant.IsGivenRank ? "given" : Invariant($"{rating.RightRanks} of {rating.Cases.Length} right"),
            Invariant($"{rating.Failures}"),
        ];

    private static string RankCell(Rating rating) =>
        rating.Entrant.IsGivenRank ? "given" : Invariant($"{100 * rating.RankCorrect.Mean:F0}% right");

    private static string Mean(MeanEstimate estimate, string format) =>
        Table.Cell(BenchmarkFindings.Known(estimate.Mean), format);

    private static string WithInterval(MeanEstimate estimate, string format) =>
        double.IsFinite(estimate.Low)
            ? $"{Mean(estimate, format)} ({Table.Cell(estimate.Low, format)} to {Table.Cell(estimate.High, format)})"
            : Mean(estimate, format);
}
