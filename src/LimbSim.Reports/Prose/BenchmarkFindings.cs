namespace LimbSim.Reports;

/// <summary>What a benchmark shows, in sentences.</summary>
internal static class BenchmarkFindings
{
    /// <summary>With more methods than this, a page is about the whole table and not about each of them.</summary>
    public const int MostInFocus = 3;

    public static bool IsTable(Benchmark benchmark) => benchmark.Rated.Length > MostInFocus;

    public static IEnumerable<string> Of(Benchmark benchmark) =>
        IsTable(benchmark) ? OfTable(benchmark) : benchmark.Rated.Select(rating => OfOne(rating, benchmark));

    /// <summary>Empty for a full run.</summary>
    public static string Caution(BenchmarkPlan plan) =>
        plan.IsQuick || !plan.HasEveryTrack
            ? $"This is a {Extent(plan)}. Run every track without --quick before you compare it with others' figures."
            : "";

    /// <summary>A sentence that says all that a reader needs in order to compare the figure with another.</summary>
    public static string ToQuote(Rating rating, BenchmarkPlan plan)
    {
        string version = Manifest.Version.Split('+')[0];
        string failures = rating.Failures > 0 ? $"; {Wording.Count(rating.Failures, "case")} failed" : "";
        return Invariant(
            $"On suite {TrackSuite.Version} of the LimbSim benchmark (LimbSim {version}; {Extent(plan)}), "
                + $"{rating.Name}, {RankPhrase(rating.Entrant)}, had a mean recovery of {Recovery(rating.Recovery)} "
                + $"and a mean weight angle of {Table.Cell(Known(rating.AngleDeg.Mean), "0.0°")}; "
                + $"its worst track was {rating.Worst.Track.Name}, at {rating.Worst.Recovery.Mean:F3}{failures}."
                + $"{OnRank(rating)}"
        );
    }

    public static IEnumerable<string> Warnings(Benchmark benchmark) =>
        benchmark.Rated.Where(rating => rating.Failures > 0).Select(FailureWarning);

    public static double? Known(double value) => double.IsFinite(value) ? value : null;

    private static string FailureWarning(Rating rating)
    {
        CaseScore first = rating.Cases.First(each => each.HasFailed);
        return Invariant(
            $"{rating.Name} failed on {rating.Failures} of {rating.Cases.Count()} cases, which count against it. "
                + $"On {first.Track} with seed {first.Seed} it {first.Status}"
        );
    }

    private static string Extent(BenchmarkPlan plan)
    {
        string kind = plan.IsQuick ? "quick" : "full";
        string cases = Wording.Count(plan.CaseCount, "case");
        return plan.HasEveryTrack
            ? $"{kind} run, with {cases} of each track"
            : $"partial run, with {cases} of {Wording.List(plan.Tracks.Select(track => track.Name))} alone";
    }

    private static string RankPhrase(Entrant entrant) =>
        entrant.IsGivenRank ? "given the true number of synergies" : "choosing the number of synergies itself";

    private static string Recovery(MeanEstimate recovery) =>
        Invariant($"{recovery.Mean:F3} (95% interval {recovery.Low:F3} to {recovery.High:F3})");

    private static string OfOne(Rating rating, Benchmark benchmark)
    {
        TrackRating worst = rating.Worst;
        double limitThere = benchmark.Limit.On(worst.Track)!.Recovery.Mean;
        string failures = rating.Failures > 0 ? $" It failed on {Wording.Count(rating.Failures, "case")}." : "";
        return Invariant(
            $"{rating.Name}, {RankPhrase(rating.Entrant)}, has a mean recovery of {Recovery(rating.Recovery)}, "
                + $"where 0 is chance and the limit is {benchmark.Limit.Recovery.Mean:F3}."
                + $"{Standing(rating, benchmark)} "
                + $"Its worst track is {worst.Track.Name}, at {worst.Recovery.Mean:F3} against a limit of "
                + $"{limitThere:F3}.{OnRank(rating)}{failures}"
        );
    }

    private static string Standing(Rating rating, Benchmark benchmark)
    {
        Rating[] peers = benchmark.PeersOf(rating);
        if (peers.Length == 0)
        {
            return "";
        }

        int place = 1 + peers.Count(peer => peer.Recovery.Mean > rating.Recovery.Mean);
        string standing = Invariant($" It is number {place} of {peers.Length + 1} such methods");
        MeanEstimate lead = rating.LeadOver(peers[0]);
        if (lead.ExcludesZero)
        {
            string side = lead.Mean > 0 ? "ahead of" : "behind";
            double reach = lead.High - lead.Mean;
            return Invariant($"{standing}, and {side} {peers[0].Name} by {Math.Abs(lead.Mean):F3} ± {reach:F3}.");
        }

        IEnumerable<Rating> level = peers.Where(peer => !rating.LeadOver(peer).ExcludesZero);
        string names = Wording.List(level.Select(peer => peer.Name), "or");
        return $"{standing}, but these cases cannot tell it from {names}.";
    }

    private static string OnRank(Rating rating)
    {
        if (rating.Entrant.IsGivenRank)
        {
            return "";
        }

        string none = rating.WithoutSynergies is { } empty
            ? Invariant($", and none in {empty.RightRanks} of the {empty.Cases.Length} records that had none")
            : "";
        return Invariant($" It found the true number in {100 * rating.RankCorrect.Mean:F0}% of cases{none}.");
    }

    private static IEnumerable<string> OfTable(Benchmark benchmark)
    {
        Rating[] given = benchmark.Group(isGivenRank: true);
        Rating[] choosing = benchmark.Group(isGivenRank: false);
        foreach (Rating[] group in new[] { given, choosing }.Where(group => group.Length > 0))
        {
            yield return OfOne(group[0], benchmark);
        }

        if (given.Length > 1)
        {
            yield return Winners(given, benchmark.Plan) + LeastAngle(given);
        }
    }

    private static string Winners(Rating[] group, BenchmarkPlan plan)
    {
        IEnumerable<Rating> BestOn(Track track)
        {
            string Shown(Rating rating) => Table.Cell(rating.On(track)!.Recovery.Mean, "F3");
            string best = Shown(group.MaxBy(rating => rating.On(track)!.Recovery.Mean)!);
            return group.Where(rating => Shown(rating) == best);
        }

        Track[] scored = [.. plan.Tracks.Where(track => track.HasSynergies)];
        var wins = scored.SelectMany(BestOn).CountBy(rating => rating.Name).OrderByDescending(win => win.Value);
        string counts = Wording.List(wins.Select(win => Invariant($"{win.Key} on {win.Value}")));
        string tracks = Wording.Count(scored.Length, "track");
        return $"Of {tracks}, with the number given, the best or joint best is {counts}.";
    }

    private static string LeastAngle(Rating[] group)
    {
        Rating? least = group.Where(rating => rating.AngleDeg.Count > 0).MinBy(rating => rating.AngleDeg.Mean);
        if (least is null || least == group[0])
        {
            return "";
        }

        return Invariant(
            $" The least mean angle is that of {least.Name}, {least.AngleDeg.Mean:F1}°, and its worst track is "
                + $"{least.Worst.Track.Name}, with a recovery of {least.Worst.Recovery.Mean:F3}."
        );
    }
}
