namespace LimbSim.Simulation;

/// <summary>
/// One motor unit. Its threshold is on the pool's own scale of excitation, where a unit gains 1 Hz for each 1.
/// </summary>
internal sealed record MotorUnit(double Threshold, double PeakRateHz, double Twitch, double TwitchS);

/// <summary>A muscle's motor units in their order of recruitment, after Fuglevand, Winter and Patla (1993).</summary>
internal sealed class MotorPool
{
    // The longest twitch over the shortest.
    private const double TwitchTimeRange = 3;

    public MotorPool(MotorUnitSettings settings)
    {
        Settings = settings;
        FullExcitation = settings.ThresholdRange + settings.LastPeakRateHz - settings.LeastRateHz;
        Units = new MotorUnit[settings.Count];
        double firstThreshold = Math.Pow(settings.ThresholdRange, 1.0 / settings.Count);
        for (int index = 0; index < Units.Length; index++)
        {
            double place = (index + 1.0) / settings.Count;
            double threshold = Math.Pow(settings.ThresholdRange, place);

            // Peak rates fall in step with the thresholds.
            double thresholdShare =
                threshold > firstThreshold
                    ? (threshold - firstThreshold) / (settings.ThresholdRange - firstThreshold)
                    : 0;
            double peakRateHz = double.Lerp(settings.FirstPeakRateHz, settings.LastPeakRateHz, thresholdShare);
            double twitchS = settings.TwitchMs / 1000 / Math.Pow(TwitchTimeRange, place);
            Units[index] = new(threshold, peakRateHz, Math.Pow(settings.TwitchRange, place), twitchS);
        }
    }

    public MotorUnitSettings Settings { get; }

    public MotorUnit[] Units { get; }

    /// <summary>
    /// What an excitation of 1 is on the thresholds' scale: there the last unit reaches its peak rate.
    /// </summary>
    public double FullExcitation { get; }

    /// <summary>A unit's mean rate at an excitation from 0 to 1; zero below its threshold.</summary>
    public double RateHz(MotorUnit unit, double excitation)
    {
        double pastThreshold = (excitation * FullExcitation) - unit.Threshold;
        return pastThreshold < 0 ? 0 : Math.Min(Settings.LeastRateHz + pastThreshold, unit.PeakRateHz);
    }
}
