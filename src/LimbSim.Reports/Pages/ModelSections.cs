namespace LimbSim.Reports;

/// <summary>The sections for what some models have beside weights and drives.</summary>
internal static class ModelSections
{
    /// <summary>Those that are the synergies themselves, and so come before the weights.</summary>
    public static void AddLeading(Page page, AnalysisResult result)
    {
        if (result.Synergies.HasShiftingPatterns)
        {
            page.Heading("Time-varying synergies").Add("", ModelFigures.OfPatterns(result));
            page.Text("The weights and drives below are only the nearest synchronous synergy to each of these.");
        }
    }

    public static void AddFollowing(Page page, AnalysisResult result)
    {
        if (result.Synergies.Modules is not null)
        {
            page.Heading("Temporal modules").Add("", ModelFigures.OfModules(result.Synergies));
        }

        if (result.Extraction.OwnVarianceShares is { } shares)
        {
            page.Heading("Each muscle's own variance")
                .Add("", ModelFigures.OfOwnVariances(result.Envelopes.Data.Channels, shares));
        }
    }

    /// <summary>For each estimate that has a part which the truth has too.</summary>
    public static void AddBesideTruth(Page page, IEnumerable<ScoredEstimate> estimates, SynergySet truth)
    {
        foreach (ScoredEstimate estimate in estimates)
        {
            IExtractionMethod method = estimate.Analysis.Method;
            SynergySet found = estimate.Analysis.Synergies;
            if (ModuleMatch.Of(found, truth) is { } modules)
            {
                page.Heading($"Temporal modules ({Findings.NameOf(method)})")
                    .Add(method.Name + "-", ModelTruthFigures.Of(modules));
            }

            if (TorqueMatch.Of(found, truth) is { } torques)
            {
                page.Heading($"Torques ({Findings.NameOf(method)})")
                    .Add(method.Name + "-", ModelTruthFigures.Of(torques, estimate.Score));
            }
        }
    }
}
