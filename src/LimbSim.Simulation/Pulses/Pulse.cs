namespace LimbSim.Simulation;

/// <summary>One commanded pulse.</summary>
internal readonly record struct Pulse(double StartS, double FwhmS, double Amplitude = 1)
{
    public double EndS(PulseShape shape) => StartS + PulseShapes.DurationS(shape, FwhmS);
}
