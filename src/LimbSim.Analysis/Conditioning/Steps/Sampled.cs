namespace LimbSim.Analysis;

/// <summary>Some samples that conditioning kept, and the trials or cycles that they make up, if any.</summary>
internal sealed record Sampled(Recording Data, IReadOnlyList<Episode> Episodes);
