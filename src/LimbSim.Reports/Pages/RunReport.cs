namespace LimbSim.Reports;

/// <summary>The report of a simulation that was analysed and scored.</summary>
internal static class RunReport
{
    /// <summary>The experiment's results must have reached <see cref="AnalysisDepth.Report"/>.</summary>
    public static Page Of(string name, Experiment experiment)
    {
        Dataset dataset = experiment.Dataset;
        SynergySet truth = dataset.Truth;
        MethodEstimate[] methods = MethodEstimate.Of(experiment.Estimates);
        var scene = new ArmScene(dataset);
        var page = new Page($"{name}: how much of the analysis is true?");
        bool isControl = truth.Weights is { GroupsNothing: true };
        AddFinding(page, experiment, isControl);
        page.Add(ArmPlayer.Of(dataset, scene));
        page.Add(isControl ? MethodsFigure.DrawFits(experiment.Results) : MethodsFigure.Draw(methods, truth));
        page.Contents().FoldTheRest();
        AddScores(page, experiment, isControl);
        if (isControl)
        {
            AddApparentSynergies(page, experiment.Results);
        }
        else
        {
            AddBesideTruth(page, experiment, methods);
            page.SaveBeside(experiment.Estimates.SelectMany(estimate => FiguresOf(estimate, truth)));
        }

        DetailSections.AddTo(page, experiment.Results, truth);
        if (dataset.Settings.Mode == SimulationMode.Torque)
        {
            page.Heading("Force fields").Add("", ForceFields.Of("force-fields", dataset));
        }

        AddMethods(page, experiment);
        return page.SaveBeside(OverviewFigure.Draw(dataset, scene, methods[0]));
    }

    private static void AddFinding(Page page, Experiment experiment, bool isControl)
    {
        page.Finding(
            isControl
                ? RunFinding.OfControl(experiment.Estimates)
                : RunFinding.Of(experiment.Estimates, experiment.Scenario.IsGivenTrueRank)
        );
        IEnumerable<string> ofRecipe = experiment.Results.SelectMany(result => result.RecipeWarnings).Distinct();
        page.Warnings([.. experiment.Warnings, .. ofRecipe]);
    }

    private static void AddScores(Page page, Experiment experiment, bool isControl)
    {
        bool wasGivenTrueRank = experiment.Scenario.IsGivenTrueRank;
        page.Heading("Scores");
        page.List(experiment.Estimates.Select(FindingOf));
        Table scores = ResultTables.Scores(experiment);
        page.Add(scores with { Header = [scores.Header[0], .. scores.Header[1..].Select(MethodNames.Label)] });
        page.Text(
            "The linear ceiling is the r² of the best linear read-out of the conditioned data, fitted to the truth. "
                + "A low ceiling says that no linear method could find the answer there; "
                + "a score far below it is the method's own doing."
        );
        IEnumerable<(string, Table)> pairs = experiment.Estimates.Select(estimate =>
            (Findings.NameOf(estimate.Analysis.Method), ResultTables.Pairs(estimate.Score))
        );
        page.Subheading("Pair by pair").Add(Table.OfEach("Method", pairs));

        string FindingOf(ScoredEstimate estimate) =>
            isControl ? Findings.OfControl(estimate.Analysis) : Findings.Of(estimate, wasGivenTrueRank);
    }

    /// <summary>With no true synergies there is nothing to pair by, so each method's components stand alone.</summary>
    private static void AddApparentSynergies(Page page, IEnumerable<AnalysisResult> results)
    {
        const string ofWeights = "Weights at the electrodes, each component at unit length. None is a true synergy.";
        const string ofDrives = "The components' drives at the start of the record.";
        page.Heading("What looks like synergies");
        foreach (AnalysisResult result in results)
        {
            SynergySet found = result.Synergies;
            SynergyColumn[] columns = SynergyColumn.Of(found, null, null);
            page.Subheading(Findings.NameOf(result.Method));
            page.Add(WeightsFigure.Draw("weights-" + result.Method.Name, found.Weights!, null, columns, ofWeights));
            page.Add(DrivesFigure.Draw("drives-" + result.Method.Name, found.Drives!, null, columns, ofDrives));
        }
    }

    /// <summary>Whatever of the truth the leading figure does not show.</summary>
    private static void AddBesideTruth(Page page, Experiment experiment, MethodEstimate[] methods)
    {
        SynergySet truth = experiment.Dataset.Truth;
        if (truth is { Patterns: not null, Weights: not null })
        {
            page.Heading("Weights");
            page.Text(
                "Each true synergy is a waveform for every muscle. The true weights and drives are only the "
                    + "nearest synchronous synergy to each, so judge a method by the waveforms above."
            );
            Drawing weights = Drawing.Stacked(MethodWeights.Plots(methods, truth));
            page.Add(Figure.Of("weights", weights.Parts, MethodWeights.Caption));
        }

        ModelSections.AddBesideTruth(page, experiment.Estimates, truth);
        if (truth.Patterns is not null || truth.Weights is not null)
        {
            Drawing drives = Drawing.Stacked(MethodDrives.Plot(methods, truth));
            page.Heading("Drives").Add(Figure.Of("drives", drives.Parts, MethodDrives.CaptionOf(truth)));
        }
    }

    /// <summary>One method alone beside the truth, for a slide or a paper.</summary>
    private static List<Figure> FiguresOf(ScoredEstimate estimate, SynergySet truth)
    {
        const string ofWeights =
            "True and recovered weights at the electrodes, each synergy at unit length. "
            + "Above each pair is the angle between the two.";
        string method = estimate.Analysis.Method.Name;
        SynergySet found = estimate.Analysis.Synergies;
        SynergyColumn[] columns = SynergyColumn.Of(found, truth, estimate.Score);
        List<Figure> figures =
        [
            DrivesFigure.Draw("drives-" + method, found.Drives!, truth, columns, MethodDrives.CaptionOf(truth)),
        ];
        if (truth.Weights is not null)
        {
            SynergyWeights weights = TorqueMatch.MusclesOf(found, truth).Weights!;
            figures.AddRange(WeightsFigure.Draw("weights-" + method, weights, truth.Weights, columns, ofWeights));
        }

        if (truth.Patterns is not null)
        {
            IEnumerable<Exhibit> exhibits = truth.HasShiftingPatterns
                ? [ModelTruthFigures.OfPatterns(found, truth, estimate.Score)]
                : PatternsFigure.Of(found, truth.Patterns, estimate.Score);
            figures.AddRange(exhibits.Select(exhibit => ExhibitFigure.Draw(exhibit, method + "-")));
        }

        return figures;
    }

    private static void AddMethods(Page page, Experiment experiment)
    {
        page.Heading("Methods");
        page.Text(MethodsText.Simulation(experiment.Dataset));
        page.Text(MethodsText.Analysis(experiment.Results, experiment.Scenario.IsGivenTrueRank));
        page.Text(MethodsText.Scoring);
    }
}
