namespace LimbSim.Simulation;

/// <summary>
/// Trials of one length that are made by one of the field's models of synergies, as an open-loop source. The synergies'
/// number and muscles are those of <see cref="SynergySettings"/>.
/// </summary>
public sealed record TrialsSettings : ISettings
{
    /// <summary>The model that makes them.</summary>
    public TrialModel Model { get; init; }

    /// <summary>The number of trials.</summary>
    [Within(2, 100_000)]
    public int Count { get; init; } = 60;

    /// <summary>The length of each.</summary>
    [Within(100, 60_000)]
    public double TrialMs { get; init; } = 1000;

    /// <summary>The rest before, between and after them.</summary>
    [Within(0, 60_000)]
    public double PauseMs { get; init; } = 200;

    /// <summary>The mean width of a burst at half maximum. Widths are spread evenly by a quarter of it either way.</summary>
    [Within(20, 20_000)]
    public double BurstMs { get; init; } = 140;

    /// <summary>For synchronous synergies, the bursts that each has in a trial, at times of their own.</summary>
    [Within(1, 100)]
    public int Bursts { get; init; } = 2;

    /// <summary>For time-varying synergies, the length within which all of a synergy's muscles burst.</summary>
    [Within(50, 60_000)]
    public double SynergyMs { get; init; } = 500;

    /// <summary>
    /// For those too, the share of the room in a synergy over which its muscles' bursts are spread. At 0 they coincide.
    /// </summary>
    [Within(0, 1)]
    public double Stagger { get; init; } = 1;

    /// <summary>For the space-by-time model, the number of temporal modules.</summary>
    [Within(1, 100)]
    public int TemporalCount { get; init; } = 3;
}

/// <summary>How synergies make a trial.</summary>
public enum TrialModel
{
    /// <summary>Each synergy's muscles share one drive, whose bursts come at any time and have any width.</summary>
    Synchronous,

    /// <summary>Each synergy is a fixed waveform for every muscle, scaled and shifted once.</summary>
    TimeVarying,

    /// <summary>Each synergy's drive is a sum of the same few temporal modules, in amounts that vary.</summary>
    SpaceByTime,
}
