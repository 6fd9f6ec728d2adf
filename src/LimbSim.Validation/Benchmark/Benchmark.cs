namespace LimbSim.Validation;

/// <summary>Methods rated on the standard tracks, beside the built-in ones and the limit.</summary>
/// <param name="Plan">The cases.</param>
/// <param name="Ratings">Those given the rank and then those that choose it, each with the best first.</param>
/// <param name="Limit">The fit that is given the true drives.</param>
/// <param name="UnsharedVariance">The mean of each track's envelopes, by the track's name.</param>
internal sealed record Benchmark(
    BenchmarkPlan Plan,
    Rating[] Ratings,
    Rating Limit,
    IReadOnlyDictionary<string, double> UnsharedVariance
)
{
    // One failure may be bad luck. A method that fails on both of its first cases is taken to be broken.
    private const int TrialCases = 2;

    /// <summary>Those that were asked for.</summary>
    public Rating[] Rated => [.. Ratings.Where(rating => !rating.IsStored)];

    /// <summary><paramref name="earlier"/> results are set beside those of the entrants.</summary>
    /// <exception cref="InputException">A name is repeated, a result lacks cases, or a method cannot run.</exception>
    public static Benchmark Run(BenchmarkPlan plan, Entrant[] entrants, ScoreSheet[] earlier, Job job)
    {
        Rating[] beside = [.. earlier.SelectMany(sheet => RatingsIn(sheet, plan))];
        Entrant[] asked = [.. entrants, .. beside.Select(rating => rating.Entrant)];
        CheckDistinct(asked);

        (Track Track, int Index)[] cases = plan.Cases();
        CaseResult[] RunEach(string stage, (Track Track, int Index)[] some) =>
            job.Map(stage, some.Length, i => RunCase(some[i].Track, some[i].Index, entrants, job));

        CaseResult[] trials = RunEach("Trying the first cases", cases[..TrialCases]);
        foreach (Entrant entrant in entrants)
        {
            CheckRuns(entrant, trials);
        }

        CaseResult[] results = [.. trials, .. RunEach("Running the tracks", cases[TrialCases..])];
        CaseScore[] scores = [.. results.SelectMany(result => result.Scores)];
        Rating[] fresh = [.. entrants.Select(entrant => Rating.Of(entrant, scores, plan)!)];
        Rating[] all = [.. fresh, .. beside, .. StoredPeersOf(asked, plan)];
        Rating[] ranked = [.. all.OrderBy(each => !each.Entrant.IsGivenRank).ThenBy(each => -each.Recovery.Mean)];
        return new(plan, ranked, Rating.Of(Entrant.Limit, scores, plan)!, MeanUnshared(results));
    }

    /// <summary>The methods that were given the rank, or those that were not, with the best first.</summary>
    public Rating[] Group(bool isGivenRank) => [.. Ratings.Where(each => each.Entrant.IsGivenRank == isGivenRank)];

    /// <summary>The other methods that came by their rank as this one did, with the best first.</summary>
    public Rating[] PeersOf(Rating rating) =>
        [.. Group(rating.Entrant.IsGivenRank).Where(other => other.Name != rating.Name)];

    private static CaseResult RunCase(Track track, int index, Entrant[] entrants, Job job)
    {
        var runner = new CaseRunner(track, index, job);
        IEnumerable<Entrant> asked = entrants.Append(Entrant.Limit).Where(entrant => CaseRunner.Asks(track, entrant));
        double unshared = Fingerprinter.OfEnvelopes(runner.Envelopes.Data)?.UnsharedVariance ?? double.NaN;
        return new(track.Name, [.. asked.Select(runner.Try)], unshared);
    }

    private static Dictionary<string, double> MeanUnshared(CaseResult[] results) =>
        results
            .GroupBy(result => result.Track, result => result.UnsharedVariance)
            .ToDictionary(track => track.Key, MeanEstimate.MeanOf);

    private static IEnumerable<Rating> RatingsIn(ScoreSheet sheet, BenchmarkPlan plan) =>
        sheet.Entrants.Select(entrant =>
            Rating.Of(entrant, sheet.Scores, plan)
            ?? throw InputException.At(
                sheet.Place,
                $"it does not have each of this run's cases for {entrant.Name}. Give both the same --quick and --track."
            )
        );

    /// <summary>Only like is set beside like: a method that is told the rank has the easier task.</summary>
    private static IEnumerable<Rating> StoredPeersOf(Entrant[] asked, BenchmarkPlan plan)
    {
        bool IsWanted(Entrant peer) =>
            asked.Any(each => each.IsGivenRank == peer.IsGivenRank) && asked.All(each => each.Name != peer.Name);

        var stored = ScoreSheet.Stored();
        IEnumerable<Entrant> peers = stored.Entrants.Where(IsWanted);
        return peers.Select(peer => Rating.Of(peer, stored.Scores, plan, isStored: true)).OfType<Rating>();
    }

    private static void CheckDistinct(Entrant[] entrants)
    {
        if (entrants.CountBy(entrant => entrant.Name).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw InputException.At(
                "benchmark",
                $"two methods are called {Wording.Quote(repeated)}. Name each once, or give a program another --name."
            );
        }
    }

    private static void CheckRuns(Entrant entrant, CaseResult[] trials)
    {
        CaseScore[] own = [.. trials.SelectMany(trial => trial.Scores).Where(score => score.Method == entrant.Name)];
        if (!own.All(score => score.HasFailed))
        {
            return;
        }

        string reason = own[0].Status.Split(": ", 2)[1].TrimEnd('.');
        if (entrant.BuiltIn is { } method)
        {
            throw Entrant.Unsuited(method, reason);
        }

        throw InputException.At(
            entrant.Name,
            $"it failed on its first {TrialCases} cases, so the rest were not run: {reason}. "
                + $"It starts in the present folder, with no shell, and must write weights.csv in the folder "
                + $"{{output}} within --timeout. For an input to try it on by hand, take estimates/nmf/envelopes.csv "
                + $"from limbsim run {TrackSuite.ScenarioPrefix}{own[0].Track}."
        );
    }

    private sealed record CaseResult(string Track, CaseScore[] Scores, double UnsharedVariance);
}
