namespace LimbSim.Validation;

/// <summary>
/// A fixed-point iteration that brings a twin's <see cref="NoiseProfile"/> to the real one. The misfit must be
/// enlarged, as the fitted drives took up part of it; under raw EMG it must leave room for the carrier's own noise.
/// </summary>
/// <param name="draft">The twin with each misfit at its measured size.</param>
/// <param name="real">The profile to reach.</param>
internal sealed class MisfitTuning(Scenario draft, NoiseProfile real)
{
    private const double MostCorrection = 2;
    private const double MostGain = 3;

    // Holds what the residuals hardly show: the misfit of a muscle with a synergy to itself.
    private const double MostRatioToUsualGain = 2;

    private double level = 1;
    private double[] gains = [.. real.Variances.Select(_ => 1.0)];

    /// <summary>The next twin, given the profile of the last.</summary>
    public Scenario Step(NoiseProfile made)
    {
        double levelRatio = made.Level > 0 ? real.Level / made.Level : 1;
        double[] wanted = [.. gains.Select(Corrected)];
        double usual = Math.Min(Stats.Median(wanted), MostGain / MostRatioToUsualGain);
        level *= levelRatio;
        gains =
        [
            .. wanted.Select(gain => Math.Clamp(gain, usual / MostRatioToUsualGain, usual * MostRatioToUsualGain)),
        ];
        ReplayMuscle[] muscles = [.. draft.Replay!.Muscles.Zip(gains, Tuned)];
        return draft with { Replay = draft.Replay with { Muscles = muscles } };

        double Corrected(double gain, int muscle) =>
            gain * Correction(real.Variances[muscle], levelRatio * levelRatio * made.Variances[muscle]);
    }

    private static double Correction(double wantedVariance, double variance) =>
        variance > 0 ? Math.Clamp(Math.Sqrt(wantedVariance / variance), 1 / MostCorrection, MostCorrection) : 1;

    private ReplayMuscle Tuned(ReplayMuscle muscle, double gain) =>
        muscle with
        {
            Weights = [.. muscle.Weights.Select(AtLevel)],
            Tonic = AtLevel(muscle.Tonic),
            Floor = AtLevel(muscle.Floor),
            MisfitKnee = AtLevel(muscle.MisfitKnee),
            MisfitFloor = AtLevel(muscle.MisfitFloor),
            MisfitSize = Significant.Round(gain * muscle.MisfitSize),
        };

    private double AtLevel(double amplitude) => Significant.Round(level * amplitude);
}
