namespace LimbSim.Reports;

/// <summary>The report of a simulation that was analysed and scored.</summary>
internal static class RunReport
{
    /// <summary>The experiment's results must have reached <see cref="AnalysisDepth.Report"/>.</summary>
    public static Page Of(string name, Experiment experiment)
    {
        SynergySet truth = experiment.Dataset.Truth;
        var page = new Page($"{name}: how much of the analysis is true?");
        bool isControl = truth.Weights is { } weights && GroupsNothing(weights);
        AddFindings(page, experiment, isControl);
        if (isControl)
        {
            AddApparentSynergies(page, experiment.Results);
        }
        else
        {
            AddPatterns(page, experiment.Estimates, truth);
            AddWeights(page, experiment.Estimates, truth);
            ModelSections.AddBesideTruth(page, experiment.Estimates, truth);
            AddDrives(page, experiment.Estimates, truth);
        }

        AddScores(page, experiment);
        DetailSections.AddTo(page, experiment.Results, truth);
        AddArm(page, experiment.Dataset);
        AddMethods(page, experiment);
        return page;
    }

    private static void AddFindings(Page page, Experiment experiment, bool isControl)
    {
        foreach (ScoredEstimate estimate in experiment.Estimates)
        {
            page.Finding(
                isControl
                    ? Findings.OfControl(estimate.Analysis)
                    : Findings.Of(estimate, experiment.Scenario.IsGivenTrueRank)
            );
        }

        IEnumerable<string> ofRecipe = experiment.Results.SelectMany(result => result.RecipeWarnings).Distinct();
        page.Warnings([.. experiment.Warnings, .. ofRecipe]);
    }

    private static bool GroupsNothing(SynergyWeights weights)
    {
        static bool IsOneMuscleAtMost(double[] synergy) => synergy.Count(weight => weight != 0) <= 1;
        return weights.Muscles.Count > 1
            && weights.Rank >= weights.Muscles.Count
            && weights.Columns.All(IsOneMuscleAtMost);
    }

    /// <summary>With no true synergies there is nothing to pair or to miss, so the components stand alone.</summary>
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

    private static void AddPatterns(Page page, IReadOnlyList<ScoredEstimate> estimates, SynergySet truth)
    {
        if (truth.Patterns is null)
        {
            return;
        }

        page.Heading("Temporal synergies");
        page.Text(
            "Each true synergy is a waveform for every muscle. The true weights and drives further down are only the "
                + "nearest synchronous synergy to each, so judge a method by the patterns."
        );
        foreach (ScoredEstimate estimate in estimates)
        {
            AnalysisResult result = estimate.Analysis;
            page.Subheading(Findings.NameOf(result.Method));
            IEnumerable<Exhibit> exhibits = truth.HasShiftingPatterns
                ? [ModelTruthFigures.OfPatterns(result.Synergies, truth, estimate.Score)]
                : PatternsFigure.Of(result.Synergies, truth.Patterns, estimate.Score);
            page.Add(result.Method.Name + "-", exhibits);
        }
    }

    private static void AddWeights(Page page, IReadOnlyList<ScoredEstimate> estimates, SynergySet truth)
    {
        if (truth.Weights is null)
        {
            return;
        }

        const string caption =
            "True and recovered weights at the electrodes, each synergy at unit length. "
            + "Above each pair is the angle between the two.";
        page.Heading("Weights");
        foreach (ScoredEstimate estimate in estimates)
        {
            IExtractionMethod method = estimate.Analysis.Method;
            SynergySet found = TorqueMatch.MusclesOf(estimate.Analysis.Synergies, truth);
            SynergyColumn[] columns = SynergyColumn.Of(found, truth, estimate.Score);
            page.Subheading(Findings.NameOf(method));
            page.Add(WeightsFigure.Draw("weights-" + method.Name, found.Weights!, truth.Weights, columns, caption));
        }
    }

    private static void AddDrives(Page page, IReadOnlyList<ScoredEstimate> estimates, SynergySet truth)
    {
        string caption = truth.Gates is null
            ? "The start of the record. The recovered drive is scaled to the true drive by least squares."
            : "The start of the record. Feedback and noise turn each gate into a drive. "
                + "The gate and the recovered drive are scaled to the true drive by least squares.";
        page.Heading("Drives");
        foreach (ScoredEstimate estimate in estimates)
        {
            IExtractionMethod method = estimate.Analysis.Method;
            SynergySet found = estimate.Analysis.Synergies;
            SynergyColumn[] columns = SynergyColumn.Of(found, truth, estimate.Score);
            page.Subheading(Findings.NameOf(method));
            page.Add(DrivesFigure.Draw("drives-" + method.Name, found.Drives!, truth, columns, caption));
        }
    }

    private static void AddScores(Page page, Experiment experiment)
    {
        page.Heading("Scores");
        page.Add(ResultTables.Scores(experiment));
        page.Text(
            "The linear ceiling is the r² of the best linear read-out of the conditioned data, fitted to the truth. "
                + "A low ceiling says that no linear method could find the answer there; "
                + "a score far below it is the method's own doing."
        );
        foreach (ScoredEstimate estimate in experiment.Estimates)
        {
            page.Subheading(Findings.NameOf(estimate.Analysis.Method) + ", pair by pair");
            page.Add(ResultTables.Pairs(estimate.Score));
        }
    }

    private static void AddArm(Page page, Dataset dataset)
    {
        if (dataset is not { Torque: not null })
        {
            return;
        }

        page.Heading("The arm").Add(ArmPlayer.Of(dataset));
        if (dataset.Settings.Mode == SimulationMode.Torque)
        {
            page.Add("", ForceFields.Of("force-fields", dataset));
        }
    }

    private static void AddMethods(Page page, Experiment experiment)
    {
        page.Heading("Methods");
        page.Text(MethodsText.Simulation(experiment.Dataset));
        page.Text(MethodsText.Analysis(experiment.Results, experiment.Scenario.IsGivenTrueRank));
        page.Text(MethodsText.Scoring);
    }
}
