namespace LimbSim.Simulation;

/// <summary>Something other than competing pulses for the muscles to do, in trials. Each task's settings implement it, as an optional section of a scenario.</summary>
internal interface ITask
{
    /// <summary>Whether it moves the arm, or is an open-loop source.</summary>
    SimulationMode Mode { get; }

    /// <summary>The record's length, which follows from the trials and must be cheap to work out.</summary>
    double DurationS(SimulationSettings settings);

    /// <summary>Muscles of its own, or null for those of the scenario.</summary>
    IReadOnlyList<Muscle>? OwnMuscles(SimulationSettings settings) => null;

    /// <summary>The true rank.</summary>
    int DriveCount(SimulationSettings settings);

    /// <summary>Refuses what the keys' own ranges cannot.</summary>
    void Check(SimulationSettings settings);

    /// <summary>A sentence or two for a Methods paragraph.</summary>
    string Describe(SimulationSettings settings);

    /// <summary>Runs it. The dataset's recording carries the trials.</summary>
    Dataset Simulate(SimulationSettings settings, Job job);
}
