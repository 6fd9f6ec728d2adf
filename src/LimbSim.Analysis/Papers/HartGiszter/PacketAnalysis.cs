namespace LimbSim.Analysis;

/// <summary>
/// The rest of Hart and Giszter's analysis of one record: all the components, the cross-talk check, and the cosine
/// packets.
/// </summary>
/// <param name="Components">The synergies and the minor components.</param>
/// <param name="CrossTalk">Null unless the recording was raw EMG.</param>
/// <param name="OfDrives">The drives' packets, by each search; none without a clock in seconds.</param>
/// <param name="OfMuscles">The single muscles' packets, likewise.</param>
internal sealed record PacketAnalysis(
    ComponentSpectrum Components,
    CrossTalk? CrossTalk,
    PacketSet[] OfDrives,
    PacketSet[] OfMuscles
)
{
    private const string Stage = "Finding cosine packets";

    public static PacketAnalysis Of(Envelopes envelopes, Extraction extraction, double blockMs, Job job)
    {
        // Cycles that were stretched to the same number of points are no longer evenly spaced in time.
        Recording Evened(Recording series) => envelopes.PointsPerCycle is null ? series : DriveGrid.Even(series);

        PacketSet[] ofDrives = ByEachSearch(Evened(extraction.Synergies.Drives!), blockMs, shareDone: 0, job);
        PacketSet[] ofMuscles = ByEachSearch(Evened(envelopes.Data), blockMs, shareDone: 0.5, job);
        job.Report(Stage, 1);
        var components = new ComponentSpectrum(envelopes, extraction);
        Recording? rawEmg = envelopes.AreAmplitudesOfRawEmg ? envelopes.FirstRecording : null;
        return new(components, rawEmg is null ? null : CrossTalk.In(rawEmg), ofDrives, ofMuscles);
    }

    /// <summary>This is half of the stage's work, and starts when <paramref name="shareDone"/> of it is done.</summary>
    private static PacketSet[] ByEachSearch(Recording series, double blockMs, double shareDone, Job job)
    {
        PacketSearch[] searches = series.Clock.IsInSeconds ? Enum.GetValues<PacketSearch>() : [];
        var sets = new PacketSet[searches.Length];
        for (int i = 0; i < searches.Length; i++)
        {
            job.Report(Stage, shareDone + (0.5 * i / searches.Length));
            sets[i] = new(series, searches[i], blockMs, job.Cancellation);
        }

        return sets;
    }
}
