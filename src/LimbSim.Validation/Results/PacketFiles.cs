using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes the rest of Hart and Giszter's analysis beside an estimate.</summary>
internal static class PacketFiles
{
    public const string MixingName = "mixing.csv";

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
        RecordingFile.WriteSeries(
            Path.Combine(folder, "activations.csv"),
            new(names, all.Drives, envelopes.Clock),
            cancellationToken
        );
        CsvWriter.WriteTable(
            Path.Combine(folder, "packets.csv"),
            ["of", "series", "search", "peak_s", "fwhm_ms", "coefficient", "block_ms", "half_cycles"],
            Kinds(analysis)
                .SelectMany(kind =>
                    kind.Sets.SelectMany(set =>
                        set.Packets.Select(packet =>
                            new object?[]
                            {
                                kind.Name,
                                set.Series.Channels[packet.Series],
                                SettingKeys.NameOf(set.Search),
                                Math.Round(set.Series.Clock[packet.PeakSample], 9),
                                Math.Round(packet.FwhmMs, 3),
                                Math.Round(packet.Atom.Coefficient, 6),
                                Math.Round(1000 * packet.Atom.Length * set.StepS, 6),
                                packet.Atom.Frequency + 0.5,
                            }
                        )
                    )
                )
        );
    }

    public static JsonObject Summary(PacketAnalysis analysis) =>
        new()
        {
            ["variance_shares"] = Json.Array(analysis.Components.Shares),
            ["cumulative_r2"] = Json.Array(analysis.Components.CumulativeR2),
            ["cross_talk"] = analysis.CrossTalk is { } pair
                ? new JsonObject
                {
                    ["channels"] = Json.Array([pair.First, pair.Second]),
                    ["correlation"] = pair.Correlation,
                    ["above_hz"] = pair.AboveHz,
                }
                : null,
            ["packets"] = Json.Array(
                Kinds(analysis)
                    .SelectMany(kind =>
                        kind.Sets.Select(set => new JsonObject
                        {
                            ["of"] = kind.Name,
                            ["search"] = SettingKeys.NameOf(set.Search),
                            ["count"] = set.Packets.Length,
                            ["dominant_ms"] = PacketSet.DominantMs(set.Packets),
                            ["dominant_band_r2"] = Json.Number(set.VarianceIn(PacketSet.DominantBand(set.Packets))),
                            ["histogram"] = Json.Array(PacketSet.Histogram(set.Packets)),
                        })
                    )
            ),
        };

    private static (string Name, PacketSet[] Sets)[] Kinds(PacketAnalysis analysis) =>
        [("drives", analysis.OfDrives), ("muscles", analysis.OfMuscles)];
}
