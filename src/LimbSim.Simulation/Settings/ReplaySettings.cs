namespace LimbSim.Simulation;

/// <summary>
/// An open-loop source that plays given pieces of drive through given muscles, under fresh noise, until the record is
/// full.
/// </summary>
public sealed record ReplaySettings : ISettings
{
    /// <summary>
    /// Whether the recording is raw EMG. If not, it is the envelopes, and the keys of the electrodes have no effect.
    /// </summary>
    public bool RawEmg { get; init; } = true;

    /// <summary>Whether the pieces come in a random order, each once before any comes again.</summary>
    public bool Shuffle { get; init; } = true;

    /// <summary>Whether each piece is marked as a trial.</summary>
    public bool Trials { get; init; }

    /// <summary>If each piece is a cycle, the labels of its events, the first being its start.</summary>
    public IReadOnlyList<string> Events { get; init; } = [];

    /// <summary>
    /// The mean, over a muscle's root mean square, below which its noise no longer falls with the signal.
    /// </summary>
    [Within(0, 100)]
    public double NoiseKnee { get; init; }

    /// <summary>
    /// Each muscle's misfit is moved in time, earlier or later, by a random amount from a sixth of this to all of it.
    /// </summary>
    [Within(0, 86_400)]
    public double MisfitShiftS { get; init; }

    /// <summary>The muscles, with their weights.</summary>
    public IReadOnlyList<ReplayMuscle> Muscles { get; init; } = [];

    /// <summary>The stretches of drive.</summary>
    public IReadOnlyList<ReplayPiece> Pieces { get; init; } = [];

    /// <summary>The time before the first cycle or trial, in which filters settle.</summary>
    internal double LeadS => Trials || Events.Count > 0 ? 0.25 : 0;
}

/// <summary>A muscle whose amplitude is √((weights × drives + tonic)² + floor²), with noise.</summary>
public sealed record ReplayMuscle : ISettings
{
    /// <summary>The name of its channel.</summary>
    public string Name { get; init; } = "";

    /// <summary>Its weight in each synergy, in the recording's unit.</summary>
    [Within(0, 1e30)]
    public IReadOnlyList<double> Weights { get; init; } = [];

    /// <summary>Its constant activity.</summary>
    [Within(0, 1e30)]
    public double Tonic { get; init; }

    /// <summary>The recording's own noise, which adds in power.</summary>
    [Within(0, 1e30)]
    public double Floor { get; init; }

    /// <summary>Its noise, as a multiple of the scenario's signal-dependent noise.</summary>
    [Within(0, 100)]
    public double Noise { get; init; } = 1;

    /// <summary>Its amplitude a gains this × (a + <see cref="MisfitKnee"/>) × its misfit in the pieces.</summary>
    [Within(0, 1e30)]
    public double MisfitSize { get; init; }

    /// <summary>The amplitude, in the recording's unit, below which its misfit hardly falls with the signal.</summary>
    [Within(0, 1e30)]
    public double MisfitKnee { get; init; }

    /// <summary>The least amplitude that it has once its misfit is added.</summary>
    [Within(0, 1e30)]
    public double MisfitFloor { get; init; }
}

/// <summary>A stretch of all the drives together: a cycle, a trial, or some seconds.</summary>
public sealed record ReplayPiece : ISettings
{
    /// <summary>How long it lasts.</summary>
    [Within(1e-5, 86_400)]
    public double DurationS { get; init; } = 1;

    /// <summary>For a trial, what was done.</summary>
    public string? Task { get; init; }

    /// <summary>For a trial, under what circumstances.</summary>
    public string? Condition { get; init; }

    /// <summary>For a cycle, the time from its start to each further event.</summary>
    [Within(0, 86_400)]
    public IReadOnlyList<double> EventsS { get; init; } = [];

    /// <summary>A list for each synergy, of values evenly spaced from the start to the end.</summary>
    [Within(0, 1e30)]
    public IReadOnlyList<IReadOnlyList<double>> Drives { get; init; } = [];

    /// <summary>Likewise a list for each muscle, of what it has to itself; needed if any has a misfit size.</summary>
    [Within(-1e30, 1e30)]
    public IReadOnlyList<IReadOnlyList<double>> Misfits { get; init; } = [];
}
