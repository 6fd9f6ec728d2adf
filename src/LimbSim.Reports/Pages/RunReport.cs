namespace LimbSim.Reports;

/// <summary>The report of a simulation that was analysed and scored.</summary>
internal static class RunReport
{
    /// <summary>The lists have an item for each of the experiment's estimates.</summary>
    public static Page Of(
        string name,
        Experiment experiment,
        IReadOnlyList<RecipeFinding?> findings,
        IReadOnlyList<FitQuality[]> fitsByRank
    )
    {
        (Dataset dataset, IReadOnlyList<ScoredEstimate> estimates, bool wasGivenTrueRank) = (
            experiment.Dataset,
            experiment.Estimates,
            experiment.Scenario.IsGivenTrueRank
        );
        AnalysisResult[] results = [.. estimates.Select(estimate => estimate.Analysis)];
        var page = new Page($"{name}: how much of the analysis is true?");
        estimates.ToList().ForEach(estimate => page.Finding(Findings.Of(estimate, wasGivenTrueRank)));
        page.Warnings([.. experiment.Warnings, .. findings.SelectMany(finding => finding?.Warnings ?? []).Distinct()]);
        AddPatterns(page, estimates, dataset.Truth);
        AddWeights(page, estimates, dataset.Truth);
        AddDrives(page, estimates, dataset.Truth);
        page.Heading("Scores")
            .Add(ResultTables.Scores(experiment))
            .Text(
                "The linear ceiling is the r² of the best linear read-out of the conditioned data, fitted to the truth. A low ceiling says that no linear method could find the answer there; a score far below it is the method's own doing."
            );
        estimates
            .ToList()
            .ForEach(estimate =>
                page.Subheading(Findings.NameOf(estimate.Analysis.Method) + ", pair by pair")
                    .Add(ResultTables.Pairs(estimate.Score))
            );
        AnalysisReport.AddDetail(page, results, findings, fitsByRank, dataset.Truth);
        if (dataset is { Torque: not null, Kinematics: { } kinematics, Truth.Gates: { } gates })
        {
            page.Heading("The arm")
                .Add(ArmPlayer.Of(dataset, kinematics, gates))
                .Add(
                    "",
                    dataset.Settings.Mode == SimulationMode.Torque ? [ForceFields.Of("force-fields", dataset)] : []
                );
        }

        return page.Heading("Methods")
            .Text(MethodsText.Simulation(dataset))
            .Text(MethodsText.Analysis(results, wasGivenTrueRank))
            .Text(MethodsText.Scoring);
    }

    private static void AddPatterns(Page page, IReadOnlyList<ScoredEstimate> estimates, SynergySet truth)
    {
        if (truth.Patterns is null)
        {
            return;
        }

        page.Heading("Temporal synergies")
            .Text(
                "Each true synergy is a waveform for every muscle. The true weights and drives further down are only the nearest synchronous synergy to each, so judge a method by the patterns."
            );
        foreach (
            (AnalysisResult result, Score score) in estimates.Select(estimate => (estimate.Analysis, estimate.Score))
        )
        {
            page.Subheading(Findings.NameOf(result.Method))
                .Add(result.Method.Name + "-", PatternsFigure.Of(result.Synergies, truth.Patterns, score));
        }
    }

    private static void AddWeights(Page page, IReadOnlyList<ScoredEstimate> estimates, SynergySet truth)
    {
        if (truth.Weights is null)
        {
            return;
        }

        page.Heading("Weights");
        foreach (
            (AnalysisResult result, Score score) in estimates.Select(estimate => (estimate.Analysis, estimate.Score))
        )
        {
            page.Subheading(Findings.NameOf(result.Method))
                .Add(
                    WeightsFigure.Draw(
                        "weights-" + result.Method.Name,
                        result.Synergies.Weights!,
                        truth.Weights,
                        SynergyColumn.Of(result.Synergies, truth, score),
                        "True and recovered weights at the electrodes, each synergy at unit length. Above each pair is the angle between the two."
                    )
                );
        }
    }

    private static void AddDrives(Page page, IReadOnlyList<ScoredEstimate> estimates, SynergySet truth)
    {
        page.Heading("Drives");
        foreach (
            (AnalysisResult result, Score score) in estimates.Select(estimate => (estimate.Analysis, estimate.Score))
        )
        {
            page.Subheading(Findings.NameOf(result.Method))
                .Add(
                    DrivesFigure.Draw(
                        "drives-" + result.Method.Name,
                        result.Synergies.Drives!,
                        truth,
                        SynergyColumn.Of(result.Synergies, truth, score),
                        "The start of the record. Feedback and noise turn each gate into a drive. The gate and the recovered drive are scaled to the true drive by least squares."
                    )
                );
        }
    }
}
