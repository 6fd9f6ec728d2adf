namespace LimbSim.Core;

/// <summary>What a channel or a recording holds, as far as its samples show.</summary>
internal enum SignalKind
{
    RawEmg,
    RectifiedEmg,
    Envelopes,
    SmoothSigned,
}
