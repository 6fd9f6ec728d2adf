namespace LimbSim.Simulation;

/// <summary>Refuses signals that the sample rate cannot carry.</summary>
internal static class SignalChecks
{
    public const int LeastSamplesInPulse = 3;

    private const double LeastRateHz = 100;

    public static void CheckRate(SimulationSettings settings)
    {
        if (settings.RateHz < LeastRateHz)
        {
            throw InputException.ForKey(
                "rate_hz",
                $"is {settings.RateHz}, which is out of range. Give at least {LeastRateHz}."
            );
        }
    }

    public static void CheckPulses(SimulationSettings settings)
    {
        PulseSettings pulses = settings.Pulses;
        double leastMs = 1000 * LeastSamplesInPulse / settings.RateHz;
        double narrowestMs = pulses.FwhmMs - pulses.FwhmJitterMs;
        if (narrowestMs < leastMs)
        {
            throw InputException.ForKey(
                pulses.FwhmJitterMs > 0 ? "pulses.fwhm_jitter_ms" : "pulses.fwhm_ms",
                $"lets a pulse be {narrowestMs} ms wide, under three samples. "
                    + $"Keep fwhm_ms less fwhm_jitter_ms at {leastMs:G3} or more."
            );
        }
    }

    public static void CheckRecording(SimulationSettings settings, Muscle[] muscles)
    {
        RecordingSettings recording = settings.Recording;
        CheckBelowHalfRate("recording.carrier_high_hz", recording.CarrierHighHz, settings.RateHz);
        if (recording.CarrierLowHz >= recording.CarrierHighHz)
        {
            throw InputException.ForKey(
                "recording.carrier_low_hz",
                $"is {recording.CarrierLowHz}, which leaves no band. "
                    + $"Keep it below carrier_high_hz ({recording.CarrierHighHz}).",
                "recording.carrier_high_hz"
            );
        }

        if (recording.Mains > 0)
        {
            CheckBelowHalfRate("recording.mains_hz", recording.MainsHz, settings.RateHz);
        }

        if (recording.MotionArtifact > 0)
        {
            CheckBelowHalfRate("recording.motion_artifact_hz", recording.MotionArtifactHz, settings.RateHz);
        }

        if (recording.ChannelChoice == ChannelSelection.Strongest && settings.Mode != SimulationMode.Muscle)
        {
            throw InputException.ForKey(
                "recording.channel_choice",
                $"is strongest, and muscles with no limb have no strength. "
                    + $"Use random, neighbors or dominant, or set mode = \"muscle\"."
            );
        }

        if (recording.ChannelChoice != ChannelSelection.Random && recording.ChannelCount is null)
        {
            throw InputException.ForKey(
                "recording.channel_choice",
                $"chooses the muscles that recording.channel_count keeps, and that is not set. "
                    + $"Give a count, or leave the choice out."
            );
        }

        _ = RecordedMuscles.Of(settings, muscles);
    }

    private static void CheckBelowHalfRate(string key, double hz, double rateHz)
    {
        if (hz >= rateHz / 2)
        {
            throw InputException.ForKey(
                key,
                $"is {hz}, at or above half the rate of {rateHz} Hz. "
                    + $"Lower it below {rateHz / 2}, or raise rate_hz above {2 * hz}.",
                "rate_hz"
            );
        }
    }
}
