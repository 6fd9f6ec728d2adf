namespace LimbSim.Reports;

/// <summary>The report of a study, as a page and as Markdown for a repository.</summary>
internal static class StudyReport
{
    // Past this, curves would share colours.
    private const int MostCurves = 6;

    public static Document Of(Sweep sweep)
    {
        var document = new Document($"The study {sweep.Design.Name}");
        MetricSummary main = sweep.Contests[0];
        foreach (string finding in StudyFindings.Of(main, countsFailures: true))
        {
            document.Finding(finding);
        }

        if (ModelChoiceText.Suits(main) && main.Axes.Length > 0)
        {
            document.Add(ModelChoiceText.TableOf(main)).Text("Each factor is taken with the others averaged.");
        }

        if (StudyMethodsText.CautionOnMuscles(sweep.Design) is { Length: > 0 } caution)
        {
            document.Text(caution);
        }

        foreach ((int index, MetricSummary summary) in sweep.Contests.Index())
        {
            new MetricSection(document, summary, isMain: index == 0).Add();
        }

        if (sweep.FailureCount > 0)
        {
            document.Heading("Runs that failed").Add(StudyTableText.Failures(sweep.Summaries[0]));
        }

        return document.Heading("Methods").Text(StudyMethodsText.Of(sweep.Design));
    }

    /// <summary>What the report has to say by one metric. The main one has several sections, and any other one.</summary>
    private sealed class MetricSection(Document document, MetricSummary summary, bool isMain)
    {
        private readonly Rivals rivals = new(summary);

        private string FigurePrefix => isMain ? "" : summary.Metric.Key + "-";

        public void Add()
        {
            if (!isMain)
            {
                document.Heading($"By the {MetricWords.Of(summary.Metric).Name}");
                foreach (string finding in StudyFindings.Of(summary, countsFailures: false))
                {
                    document.Text(finding);
                }
            }

            bool hasFactors = summary.Axes.Length > 0;
            if (hasFactors)
            {
                bool areFew = summary.Methods.Count <= MostCurves;
                document.Add(FigurePrefix, areFew ? StudyExhibits.Curves(summary) : StudyMapExhibits.ByRival(summary));
            }

            document.Contents();
            AddRanking();
            document.FoldTheRest();
            if (hasFactors)
            {
                AddEffects();
                Heading($"Where each {rivals.Kind} is not good enough").Add(StudyTableText.BreakingPoints(summary));
                AddImportance();
                AddMaps();
            }
        }

        private Document Heading(string text) => isMain ? document.Heading(text) : document.Subheading(text);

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
                $"Each {rivals.Kind} is tried on the same simulations, so differences are taken run by run. "
                    + "In brackets are 95% intervals. A failed run counts as not good enough, and is left out of the means."
            );
            foreach (FactorAxis axis in summary.Axes.Where(RankedChoice.IsUsersChoice))
            {
                Heading($"The mean for each {KeyWords.Of(axis).Name}").Add(StudyTableText.Levels(summary, axis));
            }
        }

        private void AddEffects()
        {
            Heading("What each factor does");
            string text =
                "For a factor that is a number, ρ is its rank correlation (Spearman's) "
                + "with the cells' means. Then come the least and the most of the means in the first figure.";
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
