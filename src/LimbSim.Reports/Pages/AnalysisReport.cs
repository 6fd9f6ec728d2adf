namespace LimbSim.Reports;

/// <summary>The report of an analysis whose truth is unknown.</summary>
internal static class AnalysisReport
{
    public static Page Of(string name, AnalysisResult result, RecipeFinding? finding, FitQuality[] fitsByRank)
    {
        SynergyColumn[] columns = SynergyColumn.Of(result.Synergies, null, null);
        Recording drives = result.Synergies.Drives!;
        Page page = new Page($"Synergies in {name}")
            .Finding(Findings.Of(result))
            .Warnings([.. result.Warnings, .. finding?.Warnings ?? []])
            .Heading("Weights")
            .Add(
                WeightsFigure.Draw(
                    "weights",
                    result.Extraction.NormalizedWeights,
                    null,
                    columns,
                    "Weights as factorised, each synergy at unit length. weights.csv has them with normalisation undone."
                )
            );
        page.Heading("Drives")
            .Add(DrivesFigure.Draw("drives", drives, null, columns, "The drives at the start of the analysed record."));
        if (result.Envelopes.PointsPerCycle is { } points)
        {
            page.Add(DrivesFigure.DrawCycles("cycles", drives, points));
        }

        page.Heading("Fit")
            .Add(ResultTables.Analysis(result))
            .Text(
                "A good fit does not show that the synergies are the body's own. The truth behind a recording is unknown."
            );
        AddDetail(page, [result], [finding], [fitsByRank], null);
        return page.Heading("Methods").Text(MethodsText.Analysis([result], wasGivenTrueRank: false));
    }

    /// <summary>The sections that read the same with and without a truth.</summary>
    public static void AddDetail(
        Page page,
        IReadOnlyList<AnalysisResult> results,
        IReadOnlyList<RecipeFinding?> findings,
        IReadOnlyList<FitQuality[]> fitsByRank,
        SynergySet? truth
    )
    {
        foreach (
            (AnalysisResult result, RecipeFinding? finding) in results
                .Zip(findings)
                .Where(pair => pair.Second is not null)
        )
        {
            page.Heading(finding!.Heading + (results.Count > 1 ? $" ({Findings.NameOf(result.Method)})" : ""));
            Array.ForEach(finding.Paragraphs, paragraph => page.Text(paragraph));
            Array.ForEach(finding.Tables, table => page.Add(new Table(table.Header, table.Rows)));
            page.Add(results.Count > 1 ? result.Method.Name + "-" : "", finding.Exhibits);
        }

        page.Heading("Bursts");
        results
            .ToList()
            .ForEach(result =>
                page.Text((results.Count > 1 ? Findings.NameOf(result.Method) + ": " : "") + Findings.OfBursts(result))
            );
        if (results.Any(result => result.Bursts.Bursts.Count > 0))
        {
            page.Add(
                WidthsFigure.Draw([.. results.Select(result => (Findings.NameOf(result.Method), result.Bursts))], truth)
            );
        }

        page.Heading("How many synergies?")
            .Add(
                RankFigure.Draw(
                    [
                        .. results.Select(
                            (result, i) =>
                                (
                                    Findings.NameOf(result.Method),
                                    (IReadOnlyList<FitQuality>)fitsByRank[i],
                                    result.RankChoice.Rank
                                )
                        ),
                    ],
                    truth?.Rank
                )
            );
        foreach (AnalysisResult result in results)
        {
            if (result.Packets is { } packets)
            {
                PacketSections.AddTo(page, result, packets, prefix: results.Count > 1 ? result.Method.Name + "-" : "");
            }
        }

        page.Heading("The recording").Add(SignalsFigure.Draw(results[0].Envelopes));
    }
}
