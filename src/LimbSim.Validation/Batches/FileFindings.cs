namespace LimbSim.Validation;

/// <summary>The little that is kept of one file's result, so that memory does not grow with the files.</summary>
internal sealed class FileFindings(AnalysisResult result)
{
    public int Rank { get; } = result.RankChoice.Rank;

    /// <summary>Null if the rank was given.</summary>
    public RankRule? Rule { get; } = result.RankChoice.Rule;

    /// <summary>The ranks that the auto rule leaves open, if it can tell.</summary>
    public (int Least, int Most)? RankRange { get; } = result.Extras.Ranks?.Auto.Range;

    public FitQuality Fit { get; } = result.Extraction.Fit;

    public bool Converged { get; } = result.Extraction.Converged;

    /// <summary>As factorised, which takes out the gains of different electrodes.</summary>
    public SynergyWeights Weights { get; } = result.Extraction.NormalizedWeights;

    public IReadOnlyList<SynergyStability> Stability { get; } = result.Extras.Stability;

    /// <summary>None if the record was not cut into cycles.</summary>
    public CycleTiming[] Timings { get; } = result.CycleTimings;

    public int? PointsPerCycle { get; } = result.Envelopes.PointsPerCycle;

    public int? Cycles { get; } = result.Envelopes.SampleCount / result.Envelopes.PointsPerCycle;

    public IReadOnlyList<string> Warnings { get; } = result.AllWarnings;

    public int TrustedCount => Stability.Count(synergy => synergy.Trust == Trust.Trusted);

    public bool WasTested => Stability.Any(synergy => synergy.HalvesAngleDeg is not null);
}

/// <summary>A recording that was analysed, and the name of its result's folder.</summary>
internal sealed record AnalysedFile(RecordingSource Source, string Name, FileFindings Findings)
    : FileOutcome(Source, Name);

/// <summary>A recording that could not be analysed, and so has no folder.</summary>
internal sealed record FailedFile(RecordingSource Source, string Name, string Reason) : FileOutcome(Source, Name);

/// <summary>What became of one recording among many.</summary>
internal abstract record FileOutcome(RecordingSource Source, string Name);
