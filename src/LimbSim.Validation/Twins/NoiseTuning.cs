namespace LimbSim.Validation;

/// <summary>
/// A fixed-point iteration that brings a twin's <see cref="NoiseProfile"/> to the real one. Each setting is multiplied
/// by the square root of what is wanted over what was got, in the measure that it governs. The bounds hold what the
/// residuals hardly show, such as the noise of a muscle with a synergy to itself.
/// </summary>
internal static class NoiseTuning
{
    private const double MostCorrection = 2;
    private const double LeastNoise = 1e-4;
    private const double MostNoise = 3;
    private const double MostNoiseRatio = 3;
    private const int NoiseRatioDigits = 3;
    private const double LeastBandwidthHz = 0.01;
    private const double LeastKnee = 0.001;
    private const double MostKnee = 4;
    private const double LeastCorrelation = 0.02;
    private const double MostCorrelation = 0.98;

    // A first guess at the noise's bandwidth, in cycles for each of the profile's lags.
    private const double CyclesInLag = 0.4;

    public static Scenario Start(Scenario twin, NoiseProfile real, double stepS)
    {
        double bandwidthHz = Math.Clamp(CyclesInLag / real.Lag / stepS, LeastBandwidthHz, twin.RateHz);
        return twin with { Noise = twin.Noise with { BandwidthHz = bandwidthHz } };
    }

    /// <summary><paramref name="made"/> is the profile of the twin as it stands.</summary>
    public static Scenario Step(Scenario twin, NoiseProfile real, NoiseProfile made)
    {
        ReplaySettings replay = twin.Replay!;
        double gain = made.Level > 0 ? real.Level / made.Level : 1;
        double[] noises = [.. replay.Muscles.Select(NoiseOf)];
        double usualNoise = Math.Clamp(Stats.Median(noises), LeastNoise, MostNoise);
        ReplayMuscle[] muscles =
        [
            .. replay.Muscles.Zip(noises, (muscle, own) => Tuned(muscle, gain, own / usualNoise)),
        ];

        double bandwidthHz = twin.Noise.BandwidthHz * Correction(Decay(real), Decay(made));
        NoiseSettings noise = twin.Noise with
        {
            SignalDependent = Significant.Round(usualNoise),
            BandwidthHz = Significant.Round(Math.Clamp(bandwidthHz, LeastBandwidthHz, twin.RateHz)),
        };

        // The ratio of the two's odds that a squared residual falls where its muscle is quiet.
        double kneeCorrection = Correction(
            wanted: real.QuietShare * (1 - made.QuietShare),
            got: made.QuietShare * (1 - real.QuietShare)
        );
        double knee = Significant.Round(Math.Clamp(replay.NoiseKnee * kneeCorrection, LeastKnee, MostKnee));
        return twin with { Noise = noise, Replay = replay with { NoiseKnee = knee, Muscles = muscles } };

        double NoiseOf(ReplayMuscle muscle, int index)
        {
            double correction = Correction(real.Variances[index], gain * gain * made.Variances[index]);
            return twin.Noise.SignalDependent * muscle.Noise * correction;
        }
    }

    private static ReplayMuscle Tuned(ReplayMuscle muscle, double gain, double noiseRatio)
    {
        double[] weights = [.. muscle.Weights.Select(weight => Significant.Round(gain * weight))];
        double boundedRatio = Math.Clamp(noiseRatio, 1 / MostNoiseRatio, MostNoiseRatio);
        return muscle with
        {
            Weights = weights,
            Tonic = Significant.Round(gain * muscle.Tonic),
            Floor = Significant.Round(gain * muscle.Floor),
            Noise = Significant.Round(boundedRatio, NoiseRatioDigits),
        };
    }

    /// <summary>
    /// How far the residuals' correlation has decayed at the profile's lag. It grows with the bandwidth.
    /// </summary>
    private static double Decay(NoiseProfile profile) =>
        -Math.Log(Math.Clamp(profile.Correlation, LeastCorrelation, MostCorrelation));

    private static double Correction(double wanted, double got) =>
        got > 0 ? Math.Clamp(Math.Sqrt(wanted / got), 1 / MostCorrection, MostCorrection) : 1;
}
