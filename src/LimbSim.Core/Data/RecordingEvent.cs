namespace LimbSim.Core;

/// <summary>A marked moment, such as a foot's touchdown.</summary>
/// <param name="TimeS">When it happened, on the recording's clock.</param>
/// <param name="Label">What happened.</param>
public sealed record RecordingEvent(double TimeS, string Label);
