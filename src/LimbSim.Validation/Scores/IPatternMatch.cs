namespace LimbSim.Validation;

/// <summary>True temporal synergies against an estimate, on the same muscles and points.</summary>
internal interface IPatternMatch
{
    /// <summary>From 0 to 1, a row for each true synergy.</summary>
    double[][] Cosines { get; }

    /// <summary>Null unless the truth has patterns and the estimate has weights.</summary>
    static IPatternMatch? Of(SynergySet estimate, SynergySet truth, string place)
    {
        if (truth.Patterns is null || estimate.Weights is null)
        {
            return null;
        }

        return truth.HasShiftingPatterns
            ? new ShiftedPatternMatch(estimate, truth, place)
            : new PatternMatch(estimate, truth.Patterns, place);
    }

    /// <summary>The mean cosine of the best pairs, with each estimate dealt to the muscles at random.</summary>
    double ChanceCosine();
}
