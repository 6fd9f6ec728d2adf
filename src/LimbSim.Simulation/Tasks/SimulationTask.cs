namespace LimbSim.Simulation;

/// <summary>
/// What the muscles do in one scenario. A task knows its own size, checks and Methods text, so that no caller asks
/// which it is.
/// </summary>
internal abstract class SimulationTask(SimulationSettings settings)
{
    /// <summary>Whether it moves the arm, or is an open-loop source.</summary>
    public abstract SimulationMode Mode { get; }

    /// <summary>The record's length, which may follow from the trials. It must be cheap to work out.</summary>
    public virtual double DurationS => settings.DurationS;

    /// <summary>The true rank.</summary>
    public abstract int DriveCount { get; }

    /// <summary>It may be asked before the settings are checked.</summary>
    public virtual int MuscleCount => settings.Muscles.Custom?.Count ?? settings.Muscles.Count;

    /// <summary>False where the recording is torques or envelopes, which no electrode sees.</summary>
    public virtual bool RecordsRawEmg => true;

    /// <summary>Whether the drives are gates of pulses and nothing else, which a body can resize and add to.</summary>
    public virtual bool HasPulsedDrives => false;

    /// <summary>Whether the muscles are excited through motoneurons, which a body can act on.</summary>
    public virtual bool HasMotoneurons => true;

    protected SimulationSettings Settings => settings;

    protected virtual Muscle[] Muscles => MusclePresets.For(settings);

    /// <summary>Refuses what the keys' own ranges cannot. An override adds the task's own checks.</summary>
    public virtual void Check()
    {
        SignalChecks.CheckRate(settings);
        if (RecordsRawEmg)
        {
            CheckEmg();
        }

        SignalChecks.CheckPulses(settings);
        if (Mode != SimulationMode.OpenLoop)
        {
            LimbChecks.Check(settings, DriveCount);
        }

        CheckBody();
    }

    /// <summary>A sentence or two for a Methods paragraph.</summary>
    public abstract string Describe();

    /// <summary>
    /// Runs it, on settings whose duration is the task's. The dataset's recording carries any trials.
    /// </summary>
    public abstract Dataset Simulate(Job job);

    protected void CheckBody()
    {
        BodyChecks.Check(settings, HasMotoneurons, HasPulsedDrives);
        MotorUnitChecks.Check(settings, HasMotoneurons);
        if (settings.Muscles.Model == MuscleModel.Hill)
        {
            MuscleChecks.CheckHill(settings, Muscles);
        }
    }

    protected void CheckEmg()
    {
        MuscleChecks.CheckMuscles(settings);
        SignalChecks.CheckRecording(settings, Muscles);
    }
}
