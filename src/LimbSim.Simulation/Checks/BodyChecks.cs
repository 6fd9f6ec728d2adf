namespace LimbSim.Simulation;

/// <summary>Refuses a part of the body that is on, in a scenario that has nothing for it to act on.</summary>
internal static class BodyChecks
{
    public static void Check(SimulationSettings settings, bool hasMotoneurons, bool hasPulsedDrives)
    {
        BodySettings body = settings.Body;
        if (settings.Mode != SimulationMode.Muscle)
        {
            string remedy =
                $"needs muscles on a limb, and the mode is {SettingKeys.NameOf(settings.Mode)}. "
                + "Leave it out, or start from a scenario with mode = \"muscle\", such as lifelike.";
            Refuse("muscles.model", settings.Muscles.Model != MuscleModel.Linear, remedy);
            Refuse("muscles.length_reflex_per_m", settings.Muscles.LengthReflexPerM > 0, remedy);
            Refuse("recording.length_gain_per_cm", settings.Recording.LengthGainPerCm != 0, remedy);
            Refuse("motor_units.make_force", settings.MotorUnits.MakeForce, remedy);
        }

        if (!hasMotoneurons)
        {
            const string remedy =
                "acts on the muscles' excitation, and neither torque mode nor a replay has any. "
                + "Leave it out, or start from the scenario lifelike.";
            Refuse("body.own_drive", body.OwnDrive > 0, remedy);
            Refuse("body.own_bursts", body.OwnBursts > 0, remedy);
            Refuse("body.gain_wander", body.GainWander > 0, remedy);
            Refuse("body.resting", body.Resting > 0, remedy);
            Refuse("body.conduction_ms", body.ConductionMs > 0, remedy);
            Refuse("body.weight_jitter", body.WeightJitter > 0, remedy);
        }

        if (!hasPulsedDrives)
        {
            const string remedy =
                "acts on drives that are made of pulses, and this scenario's task makes its drives "
                + "another way. Leave it out, or start from the scenario lifelike or lifelike-gait.";
            Refuse("body.weight_jitter", body.WeightJitter > 0, remedy);
            Refuse("body.size_spread", body.SizeSpread > 0, remedy);
            Refuse("body.tonic_drive", body.TonicDrive > 0, remedy);
            Refuse("body.common_drive", body.CommonDrive > 0, remedy);
        }

        if (settings.Pulses.Shape == PulseShape.SmoothNoise)
        {
            const string remedy =
                "changes the weights from burst to burst, and smooth-noise has no bursts. "
                + "Set it to 0, or choose another pulses.shape.";
            Refuse("body.weight_jitter", body.WeightJitter > 0, remedy);
        }
    }

    private static void Refuse(string key, bool isOn, string causeAndRemedy)
    {
        if (isOn)
        {
            throw InputException.ForKey(key, $"{causeAndRemedy}");
        }
    }
}
