namespace LimbSim.Reports;

/// <summary>The report of an analysis whose truth is unknown.</summary>
internal static class AnalysisReport
{
    /// <summary>The result must have reached <see cref="AnalysisDepth.Report"/>.</summary>
    public static Page Of(string name, AnalysisResult result)
    {
        var page = new Page($"Synergies in {name}");
        page.Finding(Findings.Of(result));
        page.Text(Findings.OfBursts(result));
        page.Warnings(result.AllWarnings);
        SynergyColumn[] columns = SynergyColumn.Of(result.Synergies, null, null);
        ModelSections.AddLeading(page, result);
        AddWeights(page, result, columns);
        ModelSections.AddFollowing(page, result);
        AddDrives(page, result, columns);
        AddFit(page, result);
        DetailSections.AddTo(page, [result], truth: null);
        return page.Heading("Methods").Text(MethodsText.Analysis([result], wasGivenTrueRank: false));
    }

    private static void AddWeights(Page page, AnalysisResult result, SynergyColumn[] columns)
    {
        const string caption =
            "Weights as factorised, each synergy at unit length. weights.csv has them with normalisation undone.";
        page.Heading("Weights");
        page.Add(WeightsFigure.Draw("weights", result.Extraction.NormalizedWeights, null, columns, caption));
    }

    private static void AddDrives(Page page, AnalysisResult result, SynergyColumn[] columns)
    {
        Recording drives = result.Synergies.Drives!;
        page.Heading("Drives");
        page.Add(DrivesFigure.Draw("drives", drives, null, columns, "The drives at the start of the analysed record."));
        if (result.Envelopes.PointsPerCycle is { } points)
        {
            page.Add(DrivesFigure.DrawCycles("cycles", drives, points));
        }
    }

    private static void AddFit(Page page, AnalysisResult result)
    {
        page.Heading("Fit");
        page.Add(ResultTables.Analysis(result));
        page.Text(
            "A good fit does not show that the synergies are the body's own. The truth behind a recording is unknown."
        );
    }
}
