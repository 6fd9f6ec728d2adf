namespace LimbSim.Reports;

/// <summary>The part of a report that the hart-giszter recipe adds.</summary>
internal static class PacketSections
{
    /// <summary>Into the section that is open.</summary>
    public static void AddTo(Page page, AnalysisResult result, PacketAnalysis analysis, string prefix)
    {
        string method = MethodNames.InSentence(result.Method.Name);
        ComponentSpectrum components = analysis.Components;
        page.Subheading($"All the components of {method}");
        page.Text($"{OfComponents(components)} {OfCrossTalk(analysis.CrossTalk)}");
        page.Add(prefix, PacketExhibits.Variance("variance", components));
        page.Add(prefix, PacketExhibits.Reconstruction("reconstruction", components, result.Envelopes.Data));
        if (analysis.OfDrives is not [{ Packets.Length: > 0 } bestBasis, ..])
        {
            return;
        }

        page.Subheading($"Cosine packets of {method}");
        page.Text(
            $"{OfDurations("Most variance is in", analysis, PacketWeight.Variance)} "
                + $"{OfDurations("The commonest are", analysis, PacketWeight.Count)} "
                + "Noise makes many short packets, which hold little variance."
        );
        page.Text(
            Invariant($"These are not burst widths. The dictionary, here from blocks of {bestBasis.BlockMs:G4} ms ")
                + "and their doublings, has only a few durations, so unlike widths give the same reading, "
                + "and smooth noise has a commonest packet too. Quote the width from the continuous fit above."
        );
        page.Add(prefix, ExhibitsOfPackets(analysis, bestBasis));
    }

    private static string OfComponents(ComponentSpectrum components)
    {
        double keptPercent = 100 * components.CumulativeR2[components.Rank - 1];
        return Invariant(
            $"{components.LargeCount} of {components.Shares.Length} components each hold more than one muscle's share "
                + $"of the variance. The {components.Rank} that were kept rebuild {keptPercent:F0}% of it."
        );
    }

    private static string OfCrossTalk(CrossTalk? crossTalk)
    {
        if (crossTalk is not { } pair)
        {
            return "Cross-talk can be checked only in raw EMG.";
        }

        return Invariant(
            $"Above {pair.AboveHz:G4} Hz the most alike channels, {pair.First} and {pair.Second}, "
                + $"correlate by {pair.Correlation:F2}; more than {CrossTalk.MostCorrelation} would suggest cross-talk."
        );
    }

    private static string OfDurations(string opening, PacketAnalysis analysis, PacketWeight weight)
    {
        var drivesMs = analysis.OfDrives.Select(set => PacketSet.DominantMs(set.Packets, weight)).ToArray();
        var musclesMs = analysis.OfMuscles.Select(set => PacketSet.DominantMs(set.Packets, weight)).ToArray();
        return Invariant(
            $"{opening} the drives' packets of about {drivesMs[0]} ms by best basis and {drivesMs[1]} ms by "
                + $"matching pursuit; in single muscles, {musclesMs[0]} and {musclesMs[1]} ms."
        );
    }

    private static IEnumerable<Exhibit> ExhibitsOfPackets(PacketAnalysis analysis, PacketSet bestBasis)
    {
        yield return PacketExhibits.Durations(
            "packet-durations",
            ("Drives", [analysis.OfDrives]),
            ("Single muscles", [analysis.OfMuscles])
        );

        Packet[] ofLargest = [.. bestBasis.Packets.Where(packet => packet.Series == 0)];
        yield return PacketExhibits.Amplitudes(
            "packet-amplitudes",
            ("The largest drive", ofLargest),
            ("All drives", bestBasis.Packets)
        );

        DurationBand band = PacketSet.DominantBand(bestBasis.Packets, PacketWeight.Variance);
        yield return PacketExhibits.Band("packet-band", bestBasis, band);

        MeanSpectrum ofPackets = PacketSpectra.OfAtoms([bestBasis], band);
        MeanSpectrum ofDrive = PacketSpectra.OfSeriesAround([bestBasis], band);
        Panel spectra = PacketExhibits.Spectra("", [("The packets", ofPackets), ("The drive about them", ofDrive)]);
        yield return new("packet-spectra", $"Mean spectra for the packets of {PacketExhibits.TextOf(band)}.", spectra);
    }
}
