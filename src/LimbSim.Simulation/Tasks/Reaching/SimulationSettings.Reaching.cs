namespace LimbSim.Simulation;

public partial record SimulationSettings
{
    /// <summary>Reaching tasks, in place of competing pulses; null for none.</summary>
    public ReachingSettings? Reaching { get; init; }

    /// <summary>With <see cref="Reaching"/>, makes this the arm that a stroke has affected; null for the unaffected arm.</summary>
    public StrokeSettings? Stroke { get; init; }
}
