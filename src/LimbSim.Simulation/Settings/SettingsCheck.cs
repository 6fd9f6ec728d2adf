namespace LimbSim.Simulation;

/// <summary>Refuses settings that are out of range or contradict one another, before any work is done.</summary>
internal static class SettingsCheck
{
    /// <summary>The most numbers that a simulation may hold in memory: 8 GB.</summary>
    private const double MostValues = 1e9;

    private const double LeastRateHz = 100;

    public static void Run(SimulationSettings settings)
    {
        SettingKeys.CheckRanges(settings);
        CheckTask(settings);
        CheckSize(settings.WithTaskDuration());
        bool isOfEnvelopes = settings.Replay is { RawEmg: false };
        if (!isOfEnvelopes && settings.RateHz < LeastRateHz)
        {
            throw InputException.ForKey(
                "rate_hz",
                $"is {settings.RateHz}, which is out of range. Give at least {LeastRateHz}."
            );
        }

        if (settings.Mode != SimulationMode.Torque && !isOfEnvelopes)
        {
            CheckMuscles(settings);
            CheckCarrier(settings);
            CheckFaults(settings);
        }

        if (settings.Replay is null)
        {
            CheckPulses(settings);
        }

        if (settings.Mode != SimulationMode.OpenLoop)
        {
            CheckJoint(settings.Limb, "shoulder", "upper arm", pair => pair.Shoulder);
            CheckJoint(settings.Limb, "elbow", "forearm", pair => pair.Elbow);
            CheckTargets(settings);
        }

        if (settings.Task is { } task)
        {
            task.Check(settings);
        }
        else if (settings.Mode != SimulationMode.Torque)
        {
            CheckSynergies(settings);
        }
    }

    private static void CheckTask(SimulationSettings settings)
    {
        if (settings.Tasks.Count() > 1)
        {
            throw new InputException("The scenario has the sections of two tasks. Keep one.");
        }

        if (settings is { Stroke: not null, Reaching: null })
        {
            throw InputException.ForKey(
                "stroke",
                $"describes an arm that reaches, and this scenario has no [reaching]. Start from the scenario stroke."
            );
        }

        if (settings.Task is { } task && task.Mode != settings.Mode)
        {
            throw InputException.ForKey(
                "mode",
                $"is {SettingKeys.NameOf(settings.Mode)}, which does not suit this scenario's task. Set it to {SettingKeys.NameOf(task.Mode)}."
            );
        }
    }

    private static void CheckSize(SimulationSettings settings)
    {
        const int limbSeries = 8,
            seriesOfEachDrive = 3;
        double mostS =
            MostValues
            / settings.RateHz
            / (settings.MuscleCount + (seriesOfEachDrive * settings.DriveCount) + limbSeries);
        if (settings.DurationS > mostS)
        {
            throw InputException.ForKey(
                "duration_s",
                $"is {settings.DurationS}, which would pass the limit of {MostValues:N0} numbers in memory. Use at most {Math.Floor(mostS)} s, or a lower rate_hz.",
                "rate_hz"
            );
        }
    }

    private static void CheckPulses(SimulationSettings settings)
    {
        PulseSettings pulses = settings.Pulses;
        double leastMs = 3000 / settings.RateHz;
        if (pulses.FwhmMs - pulses.FwhmJitterMs < leastMs)
        {
            throw InputException.ForKey(
                pulses.FwhmJitterMs > 0 ? "pulses.fwhm_jitter_ms" : "pulses.fwhm_ms",
                $"lets a pulse be {pulses.FwhmMs - pulses.FwhmJitterMs} ms wide, under three samples. Keep fwhm_ms less fwhm_jitter_ms at {leastMs:G3} or more."
            );
        }
    }

    private static void CheckMuscles(SimulationSettings settings)
    {
        MuscleSettings muscles = settings.Muscles;
        if (muscles.Custom is { } custom)
        {
            if (
                custom.Count == 0
                || custom.Any(muscle => string.IsNullOrWhiteSpace(muscle.Name))
                || custom.DistinctBy(muscle => muscle.Name.Trim()).Count() < custom.Count
            )
            {
                throw InputException.ForKey(
                    "muscles.custom",
                    $"is empty, or has a name that is missing or repeated. Give each muscle a name of its own."
                );
            }
        }
        else if (
            settings.Mode == SimulationMode.Muscle
            && settings.Task?.OwnMuscles(settings) is null
            && !MusclePresets.Counts.Contains(muscles.Count)
        )
        {
            throw InputException.ForKey(
                "muscles.count",
                $"is {muscles.Count}, and the arm has presets of {Wording.List(MusclePresets.Counts.Select(count => Invariant($"{count}")))} muscles. Use one of those, list your own in muscles.custom, or set mode = \"open-loop\"."
            );
        }

        // RK4 needs a step no longer than the shortest time constant, which is half of either of these.
        double leastMs = 2000 / settings.RateHz;
        if (settings.Mode == SimulationMode.Muscle && Math.Min(muscles.ActivationMs, muscles.DeactivationMs) < leastMs)
        {
            throw InputException.ForKey(
                muscles.ActivationMs < leastMs ? "muscles.activation_ms" : "muscles.deactivation_ms",
                $"is too short for a rate of {settings.RateHz} Hz. Use at least {leastMs:G3} ms, or a higher rate_hz.",
                "rate_hz"
            );
        }
    }

    public static void CheckSynergies(SimulationSettings settings)
    {
        SynergySettings synergies = settings.Synergies;
        int muscles = settings.MuscleCount;
        if (synergies.Weights is { } weights)
        {
            if (
                weights.Count == 0
                || weights.Any(synergy => synergy.Count != muscles || synergy.All(weight => weight == 0))
            )
            {
                throw InputException.ForKey(
                    "synergies.weights",
                    $"does not fit the {muscles} muscles. Give each synergy a list of {muscles} weights, not all zero."
                );
            }
        }
        else if (synergies.Count > muscles)
        {
            throw InputException.ForKey(
                "synergies.count",
                $"is {synergies.Count}, more than the {muscles} muscles. Use at most {muscles}.",
                "muscles.count",
                "muscles.custom"
            );
        }
        else if (synergies.MinDominant > synergies.MaxDominant)
        {
            throw InputException.ForKey(
                "synergies.min_dominant",
                $"is {synergies.MinDominant}, above max_dominant ({synergies.MaxDominant}). Lower it, or raise max_dominant.",
                "synergies.max_dominant"
            );
        }
    }

    private static void CheckCarrier(SimulationSettings settings)
    {
        (double lowHz, double highHz) = (settings.Recording.CarrierLowHz, settings.Recording.CarrierHighHz);
        CheckBelowHalfRate("recording.carrier_high_hz", highHz, settings.RateHz);
        if (lowHz >= highHz)
        {
            throw InputException.ForKey(
                "recording.carrier_low_hz",
                $"is {lowHz}, which leaves no band. Keep it below carrier_high_hz ({highHz}).",
                "recording.carrier_high_hz"
            );
        }
    }

    private static void CheckFaults(SimulationSettings settings)
    {
        RecordingSettings faults = settings.Recording;
        CheckBelowHalfRate("recording.mains_hz", faults.Mains > 0 ? faults.MainsHz : 0, settings.RateHz);
        CheckBelowHalfRate(
            "recording.motion_artifact_hz",
            faults.MotionArtifact > 0 ? faults.MotionArtifactHz : 0,
            settings.RateHz
        );
        _ = RecordedMuscles.Of(settings);
    }

    private static void CheckBelowHalfRate(string key, double hz, double rateHz)
    {
        if (hz >= rateHz / 2)
        {
            throw InputException.ForKey(
                key,
                $"is {hz}, at or above half the rate of {rateHz} Hz. Lower it below {rateHz / 2}, or raise rate_hz above {2 * hz}.",
                "rate_hz"
            );
        }
    }

    private static void CheckJoint(LimbSettings limb, string joint, string segment, Func<JointPair, double> of)
    {
        double lengthM = of(limb.LengthM);
        if (of(limb.CenterOfMassM) > lengthM)
        {
            throw InputException.ForKey(
                "limb.center_of_mass_m",
                $"is {of(limb.CenterOfMassM)} for the {segment}, which is only {lengthM} m long. Put the centre of mass within the segment.",
                "limb.length_m"
            );
        }

        // The tighter bound of a thin rod, m·c·(L − c), would refuse the tabulated human arm.
        double mostKgM2 = of(limb.MassKg) * lengthM * lengthM;
        if (of(limb.InertiaKgM2) > mostKgM2)
        {
            throw InputException.ForKey(
                "limb.inertia_kg_m2",
                $"is {of(limb.InertiaKgM2)} for the {segment}, more than a segment of {of(limb.MassKg)} kg and {lengthM} m can have. Use at most {mostKgM2:G3}; an even rod would have {mostKgM2 / 12:G3}.",
                "limb.mass_kg",
                "limb.length_m"
            );
        }

        if (of(limb.RestDeg) < of(limb.MinDeg) || of(limb.RestDeg) > of(limb.MaxDeg))
        {
            throw InputException.ForKey(
                "limb.rest_deg",
                $"puts the {joint} at {of(limb.RestDeg)}°, outside its range of {of(limb.MinDeg)}° to {of(limb.MaxDeg)}°. Move the rest posture, or widen min_deg and max_deg.",
                "limb.min_deg",
                "limb.max_deg"
            );
        }
    }

    private static void CheckTargets(SimulationSettings settings)
    {
        if (
            settings.Controllers.TargetsDeg is { } targets
            && (targets.Count == 0 || targets.Count != settings.DriveCount || targets.Contains(settings.Limb.RestDeg))
        )
        {
            throw InputException.ForKey(
                "controllers.targets_deg",
                $"does not fit the controllers. Give a [shoulder, elbow] posture, away from rest, for each of the {Math.Max(settings.DriveCount, 1)}."
            );
        }
    }
}
