namespace LimbSim.Reports;

/// <summary>The part of a report that the hart-giszter recipe adds.</summary>
internal static class PacketSections
{
    public static void AddTo(Page page, AnalysisResult result, PacketAnalysis analysis, string prefix)
    {
        string method = Findings.NameOf(result.Method);
        ComponentSpectrum components = analysis.Components;
        page.Heading($"All the components of {method}")
            .Text(
                Invariant(
                    $"{components.Shares.Count(share => share > 1.0 / components.Shares.Length)} of {components.Shares.Length} components each hold more than one muscle's share of the variance. The {components.Rank} that were kept rebuild {100 * components.CumulativeR2[components.Rank - 1]:F0}% of it. "
                )
                    + (
                        analysis.CrossTalk is { } pair
                            ? Invariant(
                                $"Above {pair.AboveHz:G4} Hz the most alike channels, {pair.First} and {pair.Second}, correlate by {pair.Correlation:F2}; more than {CrossTalk.MostCorrelation} would suggest cross-talk."
                            )
                            : "Cross-talk can be checked only in raw EMG."
                    )
            )
            .Add(
                prefix,
                PacketExhibits.Variance("variance", components),
                PacketExhibits.Reconstruction("reconstruction", components, result.Envelopes.Data)
            );
        if (analysis.OfDrives is not [{ Packets.Length: > 0 } basis, var pursuit])
        {
            return;
        }

        DurationBand band = PacketSet.DominantBand(basis.Packets);
        page.Heading($"Cosine packets of {method}")
            .Text(
                Invariant(
                    $"The drives' commonest packet lasts about {PacketSet.DominantMs(basis.Packets)} ms by best basis and {PacketSet.DominantMs(pursuit.Packets)} ms by matching pursuit. In single muscles it is {PacketSet.DominantMs(analysis.OfMuscles[0].Packets)} and {PacketSet.DominantMs(analysis.OfMuscles[1].Packets)} ms."
                )
            )
            .Text(
                Invariant(
                    $"These are not burst widths. The dictionary, here from blocks of {basis.BlockMs:G4} ms and their doublings, has only a few durations, so unlike widths give the same reading, and smooth noise has a commonest packet too. Quote the width from the continuous fit above."
                )
            )
            .Add(
                prefix,
                PacketExhibits.Durations(
                    "packet-durations",
                    ("Drives", [analysis.OfDrives]),
                    ("Single muscles", [analysis.OfMuscles])
                ),
                PacketExhibits.Amplitudes(
                    "packet-amplitudes",
                    ("The largest drive", [.. basis.Packets.Where(packet => packet.Series == 0)]),
                    ("All drives", basis.Packets)
                ),
                PacketExhibits.Band("packet-band", basis, band),
                new(
                    "packet-spectra",
                    Invariant($"Mean spectra for the packets of {band.LowMs:F0}–{band.HighMs:F0} ms."),
                    PacketExhibits.Spectra(
                        "",
                        [
                            ("The packets", PacketSpectra.OfAtoms([basis], band)),
                            ("The drive about them", PacketSpectra.OfSeriesAround([basis], band)),
                        ]
                    )
                )
            );
    }
}
