namespace LimbSim.Core;

/// <summary>A stretch of a recording, from its first sample's time to its last's.</summary>
internal readonly record struct Gap(double StartS, double EndS);
