namespace LimbSim.Reports;

/// <summary>The sections that read the same with and without a truth, for one method's result or several.</summary>
internal static class DetailSections
{
    /// <summary>The results are of the same envelopes.</summary>
    public static void AddTo(Page page, IReadOnlyList<AnalysisResult> results, SynergySet? truth)
    {
        AddStability(page, results);
        AddRecipeFindings(page, results);
        AddBursts(page, results, truth);
        AddRanks(page, results, truth);
        AddPackets(page, results);
        AddFingerprint(page, results[0]);
        page.Heading("The recording").Add(SignalsFigure.Draw(results[0].Envelopes));
    }

    /// <summary>Signed signals, which have no floor, are not EMG and have no place among its fingerprints.</summary>
    private static void AddFingerprint(Page page, AnalysisResult result)
    {
        if (result.Fingerprint is not { Floor: not null } fingerprint)
        {
            return;
        }

        page.Heading("How untidy is it?");
        page.Text(
            FingerprintText.Finding(fingerprint, result.Envelopes.FirstRecording?.Clock ?? result.Envelopes.Data.Clock)
        );
        page.Add(FingerprintFigure.Draw(fingerprint));
        page.Text(FingerprintText.Explanation);
    }

    private static void AddStability(Page page, IReadOnlyList<AnalysisResult> results)
    {
        page.Heading("Which synergies can be trusted?");
        AddSayings(page, results, result => StabilityText.Finding(result.Extras.Stability));
        page.Add(
            Table.OfEach("Method", results.Select(each => (NameOf(each), StabilityText.TableOf(each.Extras.Stability))))
        );
        page.Text(StabilityText.Explanation);
    }

    /// <summary>A paragraph for each method. Those of which the same is said share one.</summary>
    private static void AddSayings(Page page, IReadOnlyList<AnalysisResult> results, Func<AnalysisResult, string> say)
    {
        foreach (IGrouping<string, string> alike in results.GroupBy(say, NameOf))
        {
            page.Text(results.Count > 1 ? $"{string.Join(", ", alike)}: {alike.Key}" : alike.Key);
        }
    }

    private static void AddRecipeFindings(Page page, IReadOnlyList<AnalysisResult> results)
    {
        string? heading = null;
        foreach (AnalysisResult result in results)
        {
            if (RecipeFinding.Of(result) is not { } finding)
            {
                continue;
            }

            if (finding.Heading != heading)
            {
                heading = finding.Heading;
                page.Heading(heading);
            }

            if (results.Count > 1)
            {
                page.Subheading(NameOf(result));
            }

            foreach (string paragraph in finding.Paragraphs)
            {
                page.Text(paragraph);
            }

            foreach (Table table in finding.Tables)
            {
                page.Add(table);
            }

            page.Add(FigurePrefix(result, results), finding.Exhibits);
        }
    }

    private static void AddBursts(Page page, IReadOnlyList<AnalysisResult> results, SynergySet? truth)
    {
        page.Heading("Bursts");
        AddSayings(page, results, Findings.OfBursts);
        if (results.Any(result => result.Bursts.Bursts.Count > 0))
        {
            page.Add(WidthsFigure.Draw([.. results.Select(result => (NameOf(result), result.Bursts))], truth));
        }
    }

    private static void AddRanks(Page page, IReadOnlyList<AnalysisResult> results, SynergySet? truth)
    {
        static (string Method, IReadOnlyList<FitQuality> Fits, int Rank) CurveOf(AnalysisResult result) =>
            (NameOf(result), result.Extras.FitsByRank, result.RankChoice.Rank);

        page.Heading("How many synergies?").Add(RankFigure.Draw([.. results.Select(CurveOf)], truth?.Rank));
        if (results[0].Extras.Ranks is { } ranks)
        {
            page.Text(RankText.OfSurvey(results[0], ranks)).Add(RankText.TableOf(results[0]));
        }
    }

    private static void AddPackets(Page page, IReadOnlyList<AnalysisResult> results)
    {
        if (results.Any(result => result.Packets is not null))
        {
            page.Heading("Components and cosine packets");
        }

        foreach (AnalysisResult result in results)
        {
            if (result.Packets is { } packets)
            {
                PacketSections.AddTo(page, result, packets, FigurePrefix(result, results));
            }
        }
    }

    private static string NameOf(AnalysisResult result) => Findings.NameOf(result.Method);

    /// <summary>Keeps several methods' figures apart.</summary>
    private static string FigurePrefix(AnalysisResult result, IReadOnlyList<AnalysisResult> results) =>
        results.Count > 1 ? result.Method.Name + "-" : "";
}
