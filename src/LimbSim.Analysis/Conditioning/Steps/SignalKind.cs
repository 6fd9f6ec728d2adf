namespace LimbSim.Analysis;

/// <summary>What a recording holds, as far as its samples show.</summary>
internal enum SignalKind
{
    RawEmg,
    RectifiedEmg,
    Envelopes,
    SmoothSigned,
}
