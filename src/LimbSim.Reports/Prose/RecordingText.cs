namespace LimbSim.Reports;

/// <summary>The sentences of a Methods paragraph on the recording, from the settings that were used.</summary>
internal static class RecordingText
{
    public static string Source(SimulationSettings settings)
    {
        RecordingSettings recording = settings.Recording;
        string band = Invariant($"{recording.CarrierLowHz}–{recording.CarrierHighHz} Hz");
        string source =
            recording.Source == EmgSource.MotorUnits
                ? $"EMG was the sum of the action potentials of {Wording.Count(settings.MotorUnits.Count, "motor unit")} "
                    + $"in each muscle, recruited and rate-coded after Fuglevand et al. (1993), and filtered to {band}."
                : $"EMG was a {band} random carrier scaled by each muscle's excitation.";
        string sliding = Invariant(
            $" The logarithm of each electrode's gain changed by {recording.LengthGainPerCm} "
                + $"for each centimetre that its muscle lengthened."
        );
        return recording.LengthGainPerCm == 0 ? source : source + sliding;
    }

    /// <summary>A phrase for each fault that is on and has an effect.</summary>
    public static IEnumerable<string> Faults(SimulationSettings settings)
    {
        RecordingSettings faults = settings.Recording;
        if (faults.Crosstalk > 0)
        {
            yield return $"cross-talk ({Percent(faults.Crosstalk)} of each neighbouring muscle's amplitude)";
        }

        if (faults.GainDrift > 0)
        {
            yield return Invariant(
                $"gain drift (standard deviation {faults.GainDrift} in the logarithm, "
                    + $"time constant {faults.GainDriftS} s)"
            );
        }

        if (faults.Mains > 0)
        {
            yield return Invariant(
                $"{faults.MainsHz} Hz mains hum ({Percent(faults.Mains)} of the RMS in the median channel)"
            );
        }

        bool hasLimb = settings.Mode == SimulationMode.Muscle;
        if (faults.MotionArtifact > 0 && !(hasLimb && settings.Limb.Isometric))
        {
            string kind = hasLimb ? "following the joints' acceleration" : "as random transients";
            yield return $"motion artefact ({Percent(faults.MotionArtifact)} of each channel's RMS, {kind})";
        }

        if (faults.Ecg > 0)
        {
            yield return Invariant(
                $"an ECG at {faults.HeartRateBpm} beats a minute ({Percent(faults.Ecg)} of the RMS in the first muscle)"
            );
        }

        if (faults.Clipping > 0)
        {
            yield return $"clipping (of the top {Percent(faults.Clipping)} of each channel's largest absolute value)";
        }

        if (faults.Dropouts > 0)
        {
            yield return Invariant(
                $"dropouts ({faults.DropoutMs} ms each, for {Percent(faults.Dropouts)} of the time)"
            );
        }
    }

    private static string Percent(double share) => Invariant($"{100 * share:G4}%");
}
