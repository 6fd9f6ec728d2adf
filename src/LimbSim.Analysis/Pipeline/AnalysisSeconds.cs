namespace LimbSim.Analysis;

/// <summary>The time spent on each stage of an analysis.</summary>
internal readonly record struct AnalysisSeconds(double Condition, double Extract, double Bursts);
