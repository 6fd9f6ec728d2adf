namespace LimbSim.Analysis;

/// <summary>How far an analysis goes, by what its result is wanted for. Each depth includes those before it.</summary>
internal enum AnalysisDepth
{
    /// <summary>Only what a score needs: no packets, no checks of the recording, and no verdict until read.</summary>
    Scores,

    /// <summary>All that a library user can read from a result.</summary>
    Estimate,

    /// <summary>
    /// What a result's folder holds: also every rule's rank, each synergy's stability, and the recipe's further
    /// analysis.
    /// </summary>
    Files,

    /// <summary>What a report shows: also the fit at each rank.</summary>
    Report,
}
