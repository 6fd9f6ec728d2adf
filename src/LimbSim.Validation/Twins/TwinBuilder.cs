using System.Numerics.Tensors;

namespace LimbSim.Validation;

/// <summary>
/// Makes a scenario that resembles a result: synergies that could have given it, under the record's own misfit from
/// other times.
/// </summary>
internal static class TwinBuilder
{
    private const string TuningStage = "Matching its misfit";
    private const int TuningRounds = 6;
    private const int LeastSamples = 20;

    // A low-pass filter rings, so true amplitudes may dip below zero by this share of their peak.
    private const double UndershootShare = 0.1;

    public static Scenario Of(StoredResult result, long seed, Job job)
    {
        if (WhyNoTwin(result) is { } causeAndRemedy)
        {
            throw InputException.At(result.Place, $"{causeAndRemedy}");
        }

        Envelopes envelopes = NonNegative(result.Envelopes);
        PlantedTruth truth = job.Stage("Fitting the twin", () => PlantedTruth.Of(result, envelopes, job));
        Scenario twin = TwinDraft.Of(result, envelopes, truth) with { Seed = seed };
        var tuning = new MisfitTuning(twin, NoiseProfile.Of(envelopes.Data.Rows, truth.Weights));
        for (int round = 0; round < TuningRounds; round++)
        {
            job.Report(TuningStage, (double)round / TuningRounds);
            twin = tuning.Step(NoiseProfile.Of(InScaleOf(envelopes, Condition(twin, job)), truth.Weights));
        }

        job.Report(TuningStage, 1);
        return twin;
    }

    /// <summary>The envelopes of the twin's first replicate.</summary>
    public static Envelopes Condition(Scenario twin, Job job)
    {
        Dataset dataset = Simulator.Run(twin, job.Silent());
        return Analyzer.Condition([dataset.Recording], twin.Plan() with { IsForScoresOnly = true }, job.Silent());
    }

    /// <summary>With the twin's own normalisation replaced by the real one.</summary>
    public static double[][] InScaleOf(Envelopes real, Envelopes twin)
    {
        if (twin.MuscleCount != real.MuscleCount)
        {
            throw new RunFailedException(
                "No twin could be made, as some muscles have no part in the synergies and no noise. "
                    + "Analyse the recording without them, or with a higher --rank."
            );
        }

        return [.. twin.Data.Rows.Select((row, i) => Vectors.Scaled(row, twin.Scales[i] / real.Scales[i]))];
    }

    /// <summary>Null if the result can have a twin.</summary>
    private static string? WhyNoTwin(StoredResult result)
    {
        Envelopes envelopes = result.Envelopes;
        if (!ModelShape.Of(result.Method).IsSynchronous)
        {
            return "it holds temporal synergies or modules, and a twin is made of synchronous synergies. "
                + "Analyse the recording with --method nmf.";
        }

        if (envelopes.Data.Rows.Any(IsSigned))
        {
            return "its signals go below zero, and a twin is made of muscles' amplitudes. "
                + "Analyse EMG with a recipe that rectifies it.";
        }

        if (result.Synergies.Rank >= envelopes.MuscleCount)
        {
            return "it has as many synergies as muscles, which leaves nothing to measure the noise by. "
                + "Analyse the recording with a lower --rank.";
        }

        if (envelopes.SampleCount < LeastSamples)
        {
            return Invariant(
                $"it has under {LeastSamples} samples, too few to measure the noise by. Analyse a longer record."
            );
        }

        return null;
    }

    private static bool IsSigned(double[] row) =>
        TensorPrimitives.Min<double>(row) < -UndershootShare * TensorPrimitives.Max<double>(row);

    private static Envelopes NonNegative(Envelopes envelopes)
    {
        Recording clipped = envelopes.Data.With([.. envelopes.Data.Rows.Select(NonNegative)]);
        return new(clipped, [.. envelopes.Scales], new() { PointsPerCycle = envelopes.PointsPerCycle })
        {
            Episodes = envelopes.Episodes,
            AreAmplitudesOfRawEmg = envelopes.AreAmplitudesOfRawEmg,
        };
    }

    private static double[] NonNegative(double[] row) => Array.ConvertAll(row, value => Math.Max(0, value));
}
