namespace LimbSim.Analysis;

/// <summary>The rest of Hart and Giszter's analysis of one record: all the components, the cross-talk check, and the cosine packets.</summary>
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
    public static PacketAnalysis Of(Envelopes envelopes, Extraction extraction, double blockMs, Job job)
    {
        Recording[] series =
        [
            .. new[] { extraction.Synergies.Drives!, envelopes.Data }.Select(each =>
                envelopes.PointsPerCycle is null ? each : DriveGrid.Even(each)
            ),
        ];
        PacketSet[][] sets =
        [
            .. series.Select(
                (each, i) =>
                    Enum.GetValues<PacketSearch>()
                        .Where(_ => each.Clock.IsInSeconds)
                        .Select(
                            (search, j) =>
                            {
                                job.Report("Finding cosine packets", ((2 * i) + j) / 4.0);
                                return new PacketSet(each, search, blockMs, job.Cancellation);
                            }
                        )
                        .ToArray()
            ),
        ];
        job.Report("Finding cosine packets", 1);
        return new(
            new(envelopes, extraction),
            envelopes is { AreAmplitudesOfRawEmg: true, FirstRecording: { } raw } ? CrossTalk.In(raw) : null,
            sets[0],
            sets[1]
        );
    }
}
