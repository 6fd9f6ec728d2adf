namespace LimbSim.Simulation;

/// <summary>Makes recordings whose truth is known.</summary>
public static class Simulator
{
    /// <summary>Runs a simulation. The same settings give the same data.</summary>
    /// <exception cref="InputException">A setting cannot be used.</exception>
    /// <exception cref="RunFailedException">The arm diverged.</exception>
    public static Dataset Run(SimulationSettings settings, CancellationToken cancellationToken = default) =>
        Run(settings, Job.InScope(cancellationToken));

    internal static Dataset Run(SimulationSettings settings, Job job)
    {
        ArgumentNullException.ThrowIfNull(settings);
        SettingsCheck.Run(settings);
        return settings.WithTaskDuration().Task.Simulate(job);
    }
}
