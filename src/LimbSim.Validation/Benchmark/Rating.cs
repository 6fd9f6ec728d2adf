namespace LimbSim.Validation;

/// <summary>One method over the tracks. The track with no synergies is in none of its means.</summary>
/// <param name="Entrant">The method.</param>
/// <param name="Tracks">Those on which it was asked.</param>
/// <param name="IsStored">Whether its scores came with LimbSim, and are there only to compare with.</param>
internal sealed record Rating(Entrant Entrant, TrackRating[] Tracks, bool IsStored)
{
    public string Name => Entrant.Name;

    public TrackRating[] WithSynergies => [.. Tracks.Where(each => each.Track.HasSynergies)];

    public TrackRating? WithoutSynergies => Tracks.FirstOrDefault(each => !each.Track.HasSynergies);

    public IEnumerable<CaseScore> Cases => Tracks.SelectMany(each => each.Cases);

    public MeanEstimate Recovery => TrackRating.RecoveryOf(ByRound(each => each.Recovery));

    public MeanEstimate AngleDeg => TrackRating.AngleOf(ByRound(each => each.AngleDeg));

    public MeanEstimate RankCorrect =>
        TrackRating.ShareOf(WithSynergies.Sum(each => each.RightRanks), WithSynergies.Sum(each => each.Cases.Length));

    public TrackRating Worst => WithSynergies.MinBy(each => each.Recovery.Mean)!;

    public CaseScore WorstCase => WithSynergies.SelectMany(each => each.Cases).MinBy(each => each.Recovery)!;

    public int Failures => Tracks.Sum(each => each.Failures);

    /// <summary>Null unless the scores hold every case that the entrant would be asked.</summary>
    public static Rating? Of(Entrant entrant, IEnumerable<CaseScore> scores, BenchmarkPlan plan, bool isStored = false)
    {
        ILookup<(string, long), CaseScore> own = scores
            .Where(score => score.Method == entrant.Name)
            .ToLookup(score => (score.Track, score.Seed));
        TrackRating On(Track track) =>
            new(track, [.. Enumerable.Range(0, plan.CaseCount).SelectMany(i => own[(track.Name, track.SeedOf(i))])]);

        TrackRating[] tracks = [.. plan.Tracks.Where(track => CaseRunner.Asks(track, entrant)).Select(On)];
        return tracks.All(track => track.Cases.Length == plan.CaseCount) ? new(entrant, tracks, isStored) : null;
    }

    public TrackRating? On(Track track) => Tracks.FirstOrDefault(each => each.Track.Name == track.Name);

    /// <summary>Its recovery less the other's, on the same cases.</summary>
    public MeanEstimate LeadOver(Rating other)
    {
        double[] theirs = other.ByRound(each => each.Recovery);
        return MeanEstimate.Of(ByRound(each => each.Recovery).Zip(theirs, (own, its) => own - its));
    }

    /// <summary>Only the cases are drawn, not the tracks, so round i is the mean of every track's case i.</summary>
    private double[] ByRound(Func<CaseScore, double> measure)
    {
        TrackRating[] tracks = WithSynergies;
        double OfRound(int round) => MeanEstimate.MeanOf(tracks.Select(track => measure(track.Cases[round])));
        return [.. Enumerable.Range(0, tracks[0].Cases.Length).Select(OfRound)];
    }
}
