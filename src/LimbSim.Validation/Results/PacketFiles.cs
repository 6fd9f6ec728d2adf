using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes the rest of Hart and Giszter's analysis beside an estimate.</summary>
internal static class PacketFiles
{
    public const string MixingName = "mixing.csv";

    private static readonly string[] PacketHeader =
    [
        "of",
        "series",
        "search",
        "peak_s",
        "fwhm_ms",
        "coefficient",
        "block_ms",
        "half_cycles",
    ];

    public static void Write(
        string folder,
        PacketAnalysis analysis,
        Recording envelopes,
        CancellationToken cancellationToken
    )
    {
        Components all = analysis.Components.All;
        string[] names = [.. all.Weights.Select((_, i) => Invariant($"C{i + 1}"))];
        WeightsFile.Write(Path.Combine(folder, MixingName), new(envelopes.Channels, all.Weights), names);
        var activations = new Recording(names, all.Drives, envelopes.Clock);
        RecordingFile.WriteSeries(Path.Combine(folder, "activations.csv"), activations, cancellationToken);
        CsvWriter.WriteTable(Path.Combine(folder, "packets.csv"), PacketHeader, PacketRows(analysis));
    }

    public static JsonObject Summary(PacketAnalysis analysis) =>
        new()
        {
            ["variance_shares"] = Json.Array(analysis.Components.Shares),
            ["cumulative_r2"] = Json.Array(analysis.Components.CumulativeR2),
            ["cross_talk"] = analysis.CrossTalk is { } pair ? Summary(pair) : null,
            ["packets"] = Json.Array(SetsOf(analysis).Select(each => Summary(each.Of, each.Set))),
        };

    private static JsonObject Summary(CrossTalk pair) =>
        new()
        {
            ["channels"] = Json.Array([pair.First, pair.Second]),
            ["correlation"] = pair.Correlation,
            ["above_hz"] = pair.AboveHz,
        };

    private static JsonObject Summary(string of, PacketSet set)
    {
        Packet[] packets = set.Packets;
        DurationBand bandByVariance = PacketSet.DominantBand(packets, PacketWeight.Variance);
        return new()
        {
            ["of"] = of,
            ["search"] = SettingKeys.NameOf(set.Search),
            ["count"] = packets.Length,
            ["dominant_ms"] = PacketSet.DominantMs(packets),
            ["dominant_band_r2"] = Json.Number(set.VarianceIn(PacketSet.DominantBand(packets))),
            ["histogram"] = Json.Array(PacketSet.Histogram(packets)),
            ["dominant_by_variance_ms"] = PacketSet.DominantMs(packets, PacketWeight.Variance),
            ["dominant_band_by_variance_r2"] = Json.Number(set.VarianceIn(bandByVariance)),
            ["histogram_by_variance"] = Json.Array(PacketSet.Histogram(packets, PacketWeight.Variance)),
        };
    }

    private static IEnumerable<object?[]> PacketRows(PacketAnalysis analysis)
    {
        foreach ((string of, PacketSet set) in SetsOf(analysis))
        {
            string search = SettingKeys.NameOf(set.Search);
            foreach (Packet packet in set.Packets)
            {
                string series = set.Series.Channels[packet.Series];
                double peakS = Math.Round(set.Series.Clock[packet.PeakSample], 9);
                double fwhmMs = Math.Round(packet.FwhmMs, 3);
                double coefficient = Math.Round(packet.Atom.Coefficient, 6);
                double blockMs = Math.Round(1000 * packet.Atom.Length * set.StepS, 6);
                double halfCycles = packet.Atom.Frequency + 0.5;
                yield return [of, series, search, peakS, fwhmMs, coefficient, blockMs, halfCycles];
            }
        }
    }

    private static (string Of, PacketSet Set)[] SetsOf(PacketAnalysis analysis) =>
        [.. analysis.OfDrives.Select(set => ("drives", set)), .. analysis.OfMuscles.Select(set => ("muscles", set))];
}
