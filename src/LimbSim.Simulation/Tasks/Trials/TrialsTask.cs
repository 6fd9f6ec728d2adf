namespace LimbSim.Simulation;

/// <summary>Trials made by one of the field's models of synergies: the task's size, checks, description and run.</summary>
internal sealed class TrialsTask(SimulationSettings settings, TrialsSettings trials) : SimulationTask(settings)
{
    private readonly TrialSchedule schedule = new(trials, settings.RateHz);

    public override SimulationMode Mode => SimulationMode.OpenLoop;

    public override double DurationS => schedule.DurationS;

    public override int DriveCount => Settings.Synergies.Rank;

    public override void Check()
    {
        base.Check();
        MuscleChecks.CheckSynergies(Settings.Synergies, MuscleCount);
        bool hasPatterns = trials.Model == TrialModel.TimeVarying;
        if (hasPatterns && trials.SynergyMs > trials.TrialMs)
        {
            throw InputException.ForKey(
                "trials.synergy_ms",
                $"is {trials.SynergyMs}, and a synergy must fit within a trial. Use at most {trials.TrialMs}.",
                "trials.trial_ms"
            );
        }

        double roomMs = hasPatterns ? trials.SynergyMs : trials.TrialMs;
        double mostMs = roomMs / 2 / (1 + PlantedModel.WidthSpread);
        if (trials.BurstMs > mostMs)
        {
            throw InputException.ForKey(
                "trials.burst_ms",
                $"is {trials.BurstMs}, and the widest burst must fit within {roomMs} ms. Use at most {mostMs:G4}.",
                hasPatterns ? "trials.synergy_ms" : "trials.trial_ms"
            );
        }
    }

    public override string Describe()
    {
        string synergies = Wording.Count(DriveCount, "synergy", "synergies");
        string model = trials.Model switch
        {
            TrialModel.TimeVarying => Invariant(
                $"{synergies} of {trials.SynergyMs} ms, in which each muscle had one burst at a time of its own. "
                    + $"Each trial scaled and shifted each synergy once, at random"
            ),
            TrialModel.SpaceByTime => $"{synergies} and {Wording.Count(trials.TemporalCount, "temporal module")}, "
                + "each one burst. Each trial had a random coefficient for each pair of the two",
            _ => $"{synergies}, each with {Wording.Count(trials.Bursts, "burst")} at random times in each trial",
        };
        return Invariant(
            $"In open loop, with no limb, {Wording.Count(MuscleCount, "muscle")} were driven for "
                + $"{Wording.Count(trials.Count, "trial")} of {trials.TrialMs} ms by {model}. "
                + $"Bursts were raised cosines, about {trials.BurstMs} ms wide at half maximum."
        );
    }

    /// <summary>A muscle may have a time course of its own, so the motoneurons are fed directly.</summary>
    public override Dataset Simulate(Job job)
    {
        var warnings = new List<string>();
        Muscle[] muscles = Muscles;
        double[][] weights = SynergyDraw.Weights(
            Settings.Synergies,
            Musculature.Pulls(Settings, muscles),
            Settings.Seed,
            warnings
        );
        PlantedModel model = PlantedModel.Of(Settings, trials, weights);
        var musculature = new Musculature(
            Settings,
            muscles,
            Musculature.OneDriveEach(muscles.Length, Settings.Synergies.OpenLoopDrive)
        );
        var clock = Clock.Even(Settings.SampleCount, Settings.RateHz);
        Playback.Feed(musculature.Pool, clock, model.AddInput, job);

        var electrodes = new ElectrodeArray(Settings, musculature);
        BodyTruth? body = BodyTruth.Of(Settings, musculature, electrodes, clock);
        Recording emg = electrodes.Record(clock, motion: null).WithTrials(schedule.Trials);
        job.Report(Playback.StageName, 1);
        string[] all = [.. RecordingChain.Warnings(Settings), .. warnings, .. musculature.Pool.Warnings()];
        return new(Settings, emg, model.Truth(electrodes.Weights), all) { Body = body };
    }
}
