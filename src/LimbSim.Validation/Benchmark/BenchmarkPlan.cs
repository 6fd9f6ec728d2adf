namespace LimbSim.Validation;

/// <summary>Which cases a benchmark runs.</summary>
/// <param name="Tracks">In the suite's order.</param>
/// <param name="IsQuick">Whether each has only its first cases.</param>
internal sealed record BenchmarkPlan(IReadOnlyList<Track> Tracks, bool IsQuick)
{
    public int CaseCount => IsQuick ? TrackSuite.QuickCases : TrackSuite.FullCases;

    public bool HasEveryTrack => Tracks.Count == TrackSuite.All.Count;

    /// <summary>All the tracks, if none is named.</summary>
    public static BenchmarkPlan Of(IReadOnlyList<string> trackNames, bool isQuick)
    {
        string[] wanted = [.. trackNames.Select(Named).Select(track => track.Name)];
        Track[] tracks = [.. TrackSuite.All.Where(track => wanted.Length == 0 || wanted.Contains(track.Name))];
        if (!tracks.Any(track => track.HasSynergies))
        {
            throw InputException.At(
                $"--track {tracks[0].Name}",
                $"a method that never finds anything would pass this alone. Add a track that has synergies."
            );
        }

        return new(tracks, isQuick);
    }

    /// <summary>One of each track before a second of any, and those with no synergies last.</summary>
    public (Track Track, int Index)[] Cases()
    {
        IEnumerable<(Track Track, int Index)> OfRound(int index) => Tracks.Select(track => (track, index));
        return [.. Enumerable.Range(0, CaseCount).SelectMany(OfRound).OrderBy(each => !each.Track.HasSynergies)];
    }

    private static Track Named(string name) =>
        TrackSuite.OfScenario(name) ?? TrackSuite.Catalogue.Find(name, "--track");
}
