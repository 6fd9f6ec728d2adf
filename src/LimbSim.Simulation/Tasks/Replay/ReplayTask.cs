namespace LimbSim.Simulation;

/// <summary>Given drives through given muscles: the task's size, checks and description.</summary>
internal sealed class ReplayTask(SimulationSettings settings, ReplaySettings replay) : SimulationTask(settings)
{
    // A whole sample, give or take the rounding of a duration.
    private const double LeastSamplesInPiece = 0.999;

    public override SimulationMode Mode => SimulationMode.OpenLoop;

    public override int DriveCount => replay.Muscles.Count > 0 ? replay.Muscles[0].Weights.Count : 0;

    public override int MuscleCount => replay.Muscles.Count;

    public override bool RecordsRawEmg => replay.RawEmg;

    /// <summary>Its amplitudes are given, in the recording's own unit.</summary>
    public override bool HasMotoneurons => false;

    protected override Muscle[] Muscles => MusclePresets.Named(replay.Muscles.Select(muscle => muscle.Name));

    private bool HasMisfits => replay.Muscles.Any(muscle => muscle.MisfitSize > 0);

    /// <summary>A replay has no pulses and no limb, and its envelopes may come at any rate.</summary>
    public override void Check()
    {
        if (RecordsRawEmg)
        {
            SignalChecks.CheckRate(Settings);
            CheckEmg();
        }

        CheckBody();
        bool areNamed = MuscleChecks.AreGoodNames([.. replay.Muscles.Select(muscle => muscle.Name)]);
        if (DriveCount == 0 || !areNamed || replay.Muscles.Any(muscle => muscle.Weights.Count != DriveCount))
        {
            throw InputException.ForKey(
                "replay.muscles",
                $"is empty or uneven. Give each muscle a name of its own, and a weight for each synergy."
            );
        }

        if (replay.Pieces.Count == 0 || !replay.Pieces.All(HasItsDrives))
        {
            throw InputException.ForKey(
                "replay.pieces",
                $"is empty or does not fit the muscles. Give each piece a duration_s of a sample or more, "
                    + $"and {Wording.Count(DriveCount, "list")} of drives."
            );
        }

        if (HasMisfits && !replay.Pieces.All(HasItsMisfits))
        {
            throw InputException.ForKey(
                "replay.pieces",
                $"lacks misfits, and a muscle has a misfit_size. "
                    + $"Give each piece {Wording.Count(MuscleCount, "list")} of misfits, one for each muscle."
            );
        }

        bool repeatsLabel = replay.Events.Distinct().Count() < replay.Events.Count;
        bool hasCyclesAndTrials = replay.Trials && replay.Events.Count > 0;
        if (repeatsLabel || hasCyclesAndTrials || !replay.Pieces.All(HasItsEvents))
        {
            throw InputException.ForKey(
                "replay.events",
                $"does not fit the pieces. Give distinct labels, no trials, "
                    + $"and in each piece a rising time in events_s for every label but the first.",
                "replay.pieces"
            );
        }
    }

    public override string Describe()
    {
        string pieces = $"{Wording.Count(replay.Pieces.Count, "given piece")} of {Wording.Count(DriveCount, "drive")}";
        string order = replay.Shuffle ? ", in a random order," : "";
        string misfits = HasMisfits ? ", each with a given misfit of its own" : "";
        return $"An open-loop source played {pieces}{order} through {Wording.Count(MuscleCount, "muscle")}{misfits}.";
    }

    public override Dataset Simulate(Job job) => new ReplaySource(Settings, replay, Muscles).Run(job);

    private bool HasItsDrives(ReplayPiece piece) =>
        piece.Drives.Count == DriveCount
        && piece.Drives.All(drive => drive.Count > 0)
        && piece.DurationS * Settings.RateHz >= LeastSamplesInPiece;

    private bool HasItsMisfits(ReplayPiece piece) =>
        piece.Misfits.Count == MuscleCount && piece.Misfits.All(misfit => misfit.Count > 0);

    private bool HasItsEvents(ReplayPiece piece)
    {
        double[] edgesS = [0, .. piece.EventsS, piece.DurationS];
        bool areRising = edgesS.Zip(edgesS[1..]).All(phase => phase.Second > phase.First);
        return areRising && piece.EventsS.Count == Math.Max(0, replay.Events.Count - 1);
    }
}
