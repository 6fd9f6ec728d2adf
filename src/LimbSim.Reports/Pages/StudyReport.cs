namespace LimbSim.Reports;

/// <summary>The report of a study, as a page and as Markdown for a repository.</summary>
internal static class StudyReport
{
    public static Document Of(Sweep sweep)
    {
        var document = new Document($"The study {sweep.Design.Name}");
        foreach (string finding in StudyFindings.Of(sweep.Summaries))
        {
            document.Finding(finding);
        }

        if (StudyMethodsText.CautionOnMuscles(sweep.Design) is { Length: > 0 } caution)
        {
            document.Text(caution);
        }

        foreach ((int index, MetricSummary summary) in sweep.Summaries.Index())
        {
            new MetricSection(document, summary, isMain: index == 0, isAlone: sweep.Summaries.Length == 1).Add();
        }

        if (sweep.FailureCount > 0)
        {
            document.Heading("Runs that failed").Add(StudyTableText.Failures(sweep.Summaries[0]));
        }

        return document.Heading("Methods").Text(StudyMethodsText.Of(sweep.Design));
    }

    /// <summary>What the report has to say by one metric. How to read it is said for the main one only.</summary>
    private sealed class MetricSection(Document document, MetricSummary summary, bool isMain, bool isAlone)
    {
        private string FigurePrefix => isMain ? "" : summary.Metric.Key + "-";

        public void Add()
        {
            if (!isAlone)
            {
                document.Heading(MetricTitles.Of(summary.Metric));
            }

            bool hasFactors = summary.Axes.Length > 0;
            if (hasFactors)
            {
                document.Add(FigurePrefix, StudyExhibits.Curves(summary));
            }

            AddRanking();
            if (hasFactors)
            {
                AddEffects();
                Heading("Where each method misses the bar").Add(StudyTableText.BreakingPoints(summary));
                AddImportance();
                AddMaps();
            }
        }

        private Document Heading(string text) => isAlone ? document.Heading(text) : document.Subheading(text);

        private void Explain(string text)
        {
            if (isMain)
            {
                document.Text(text);
            }
        }

        private void AddRanking()
        {
            Heading("Ranking").Add(StudyTableText.Ranking(summary));
            Explain(
                "Methods see the same data, so each difference is taken run by run. "
                    + "A failed run counts as missing the bar, and is left out of the means."
            );
            foreach (FactorAxis axis in summary.Axes.Where(StudyFindings.IsUsersChoice))
            {
                Heading($"The mean for each {axis.Factor.Key}").Add(StudyTableText.Levels(summary, axis));
            }
        }

        private void AddEffects()
        {
            Heading("What each factor does");
            string text =
                "For a factor that is a number, ρ is its rank correlation (Spearman's) "
                + "with the cells' means. Then come the least and the most of the means along its curve above. "
                + "Neither depends on the bar.";
            if (summary.HasHypercube)
            {
                int points = summary.Scenarios[0].Outcome.Design.Settings.Samples;
                double chance = RankCorrelation.LeastTrendZ / Math.Sqrt(points);
                text += Invariant($" With {points} points, a correlation within ±{chance:F2} may be chance.");
            }

            Explain(text);
            document.Add(StudyTableText.Effects(summary));
        }

        private void AddImportance()
        {
            var importances = summary.Scenarios.SelectMany(scenario => scenario.Sensitivity.Importances);
            if (importances.Any(importance => importance is not null))
            {
                Heading("Which factors matter").Add(FigurePrefix, StudyExhibits.Importance(summary));
            }
        }

        private void AddMaps()
        {
            Exhibit[] maps = [.. StudyMapExhibits.All(summary)];
            if (maps.Length > 0)
            {
                Heading("Maps").Add(FigurePrefix, maps);
            }
        }
    }
}
