namespace LimbSim.Simulation;

public partial record SimulationSettings
{
    /// <summary>Given drives, in place of drawn ones; null for no such task.</summary>
    public ReplaySettings? Replay { get; init; }
}

/// <summary>An open-loop source that plays given pieces of drive through given muscles, under fresh noise, until the record is full.</summary>
public sealed record ReplaySettings : ISettings, ITask
{
    /// <summary>Whether the recording is raw EMG. If not, it is the envelopes, and the keys of the electrodes have no effect.</summary>
    public bool RawEmg { get; init; } = true;

    /// <summary>Whether the pieces come in a random order, each once before any comes again.</summary>
    public bool Shuffle { get; init; } = true;

    /// <summary>Whether each piece is marked as a trial.</summary>
    public bool Trials { get; init; }

    /// <summary>If each piece is a cycle, the labels of its events, the first being its start.</summary>
    public IReadOnlyList<string> Events { get; init; } = [];

    /// <summary>The mean, over a muscle's root mean square, below which its noise no longer falls with the signal.</summary>
    [Within(0, 100)]
    public double NoiseKnee { get; init; }

    /// <summary>The muscles, with their weights.</summary>
    public IReadOnlyList<ReplayMuscle> Muscles { get; init; } = [];

    /// <summary>The stretches of drive.</summary>
    public IReadOnlyList<ReplayPiece> Pieces { get; init; } = [];

    SimulationMode ITask.Mode => SimulationMode.OpenLoop;

    /// <summary>The time before the first cycle or trial, in which filters settle.</summary>
    internal double LeadS => Trials || Events.Count > 0 ? 0.25 : 0;

    double ITask.DurationS(SimulationSettings settings) => settings.DurationS;

    IReadOnlyList<Muscle> ITask.OwnMuscles(SimulationSettings settings) =>
        [.. Muscles.Select(muscle => new Muscle { Name = muscle.Name })];

    int ITask.DriveCount(SimulationSettings settings) => Muscles.Count > 0 ? Muscles[0].Weights.Count : 0;

    void ITask.Check(SimulationSettings settings)
    {
        int rank = settings.DriveCount;
        if (
            rank == 0
            || Muscles.Any(muscle => muscle.Weights.Count != rank || string.IsNullOrWhiteSpace(muscle.Name))
            || Muscles.DistinctBy(muscle => muscle.Name.Trim()).Count() < Muscles.Count
        )
        {
            throw InputException.ForKey(
                "replay.muscles",
                $"is empty or uneven. Give each muscle a name of its own, and a weight for each synergy."
            );
        }

        if (
            Pieces.Count == 0
            || Pieces.Any(piece =>
                piece.Drives.Count != rank
                || piece.Drives.Any(drive => drive.Count == 0)
                || piece.DurationS * settings.RateHz < 0.999
            )
        )
        {
            throw InputException.ForKey(
                "replay.pieces",
                $"is empty or does not fit the muscles. Give each piece a duration_s of a sample or more, and {Wording.Count(rank, "list")} of drives."
            );
        }

        if (
            Pieces.Any(piece =>
                piece.EventsS.Count != Math.Max(0, Events.Count - 1)
                || piece
                    .EventsS.Prepend(0)
                    .Zip(piece.EventsS.Append(piece.DurationS))
                    .Any(phase => phase.Second <= phase.First)
            )
            || Events.Distinct().Count() < Events.Count
            || (Trials && Events.Count > 0)
        )
        {
            throw InputException.ForKey(
                "replay.events",
                $"does not fit the pieces. Give distinct labels, no trials, and in each piece a rising time in events_s for every label but the first.",
                "replay.pieces"
            );
        }
    }

    string ITask.Describe(SimulationSettings settings) =>
        $"An open-loop source played {Wording.Count(Pieces.Count, "given piece")} of {Wording.Count(settings.DriveCount, "drive")}{(Shuffle ? ", in a random order," : "")} through {Wording.Count(Muscles.Count, "muscle")}.";

    Dataset ITask.Simulate(SimulationSettings settings, Job job) => ReplaySource.Run(settings, this, job);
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
}
