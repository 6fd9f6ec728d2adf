namespace LimbSim.Simulation;

/// <summary>Refuses motor units that could not fire, or that the sample rate could not show.</summary>
internal static class MotorUnitChecks
{
    private const int LeastSamplesBetweenPeaks = 2;
    private const int LeastSamplesBetweenSpikes = 5;

    public static void Check(SimulationSettings settings, bool hasMotoneurons)
    {
        MotorUnitSettings units = settings.MotorUnits;
        if (settings.Recording.Source != EmgSource.MotorUnits)
        {
            if (units.MakeForce)
            {
                throw InputException.ForKey(
                    "motor_units.make_force",
                    $"is on, and the EMG is not made by motor units. "
                        + $"Set recording.source = \"motor-units\", or turn it off.",
                    "recording.source"
                );
            }

            return;
        }

        if (!hasMotoneurons)
        {
            throw InputException.ForKey(
                "recording.source",
                $"is motor-units, which an excitation must recruit, and neither torque mode nor a replay has any. "
                    + $"Set it to \"noise\", or start from the scenario lifelike."
            );
        }

        CheckPeakRate("motor_units.first_peak_rate_hz", units.FirstPeakRateHz, settings);
        CheckPeakRate("motor_units.last_peak_rate_hz", units.LastPeakRateHz, settings);
        double leastMs = 1000 * LeastSamplesBetweenPeaks / settings.RateHz;
        if (units.PotentialMs < leastMs)
        {
            throw InputException.ForKey(
                "motor_units.potential_ms",
                $"is {units.PotentialMs}, too brief to be sampled at {settings.RateHz} Hz. "
                    + $"Use at least {leastMs:G3} ms, or a higher rate_hz.",
                "rate_hz"
            );
        }
    }

    private static void CheckPeakRate(string key, double peakHz, SimulationSettings settings)
    {
        double leastHz = settings.MotorUnits.LeastRateHz;
        if (peakHz < leastHz)
        {
            throw InputException.ForKey(
                key,
                $"is {peakHz}, below the {leastHz} Hz at which a unit starts. " + $"Raise it, or lower least_rate_hz.",
                "motor_units.least_rate_hz"
            );
        }

        double mostHz = settings.RateHz / LeastSamplesBetweenSpikes;
        if (peakHz > mostHz)
        {
            throw InputException.ForKey(
                key,
                $"is {peakHz}, too fast to be sampled at {settings.RateHz} Hz. Use at most {mostHz}, or a higher rate_hz.",
                "rate_hz"
            );
        }
    }
}
