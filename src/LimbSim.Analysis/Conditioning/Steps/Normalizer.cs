using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Scales each channel, and remembers by how much.</summary>
internal static class Normalizer
{
    /// <summary>Scales <paramref name="data"/> by what is measured on <paramref name="basis"/>.</summary>
    public static (Recording Scaled, double[] Scales) Apply(
        Normalization normalization,
        Recording data,
        Recording[] basis,
        ConditioningNotes notes
    )
    {
        (Sampled scaled, double[] scales) = Apply(normalization, new Sampled(data, []), basis, notes);
        return (scaled.Data, scales);
    }

    /// <summary>
    /// Likewise, except that the tasks' median maxima are measured on the trials that were kept. The last
    /// <paramref name="signedCount"/> channels keep their zero.
    /// </summary>
    public static (Sampled Scaled, double[] Scales) Apply(
        Normalization normalization,
        Sampled kept,
        Recording[] basis,
        ConditioningNotes notes,
        int signedCount = 0
    )
    {
        Recording data = kept.Data;
        double[] scales = [.. data.Rows.Select(_ => 1.0)];
        if (normalization == Normalization.None)
        {
            return (kept, scales);
        }

        notes.Did($"scaled to {Describe(normalization)} in each channel");
        double[][] rows = Workers.Map(scales.Length, Scale);
        return (kept with { Data = data.With(rows) }, scales);

        double[] Scale(int channel)
        {
            bool isByTask = normalization == Normalization.TaskMedianMax && kept.Episodes.Count > 0;
            bool keepsZero = normalization == Normalization.MinMax && channel >= scales.Length - signedCount;
            (double offset, double scale) = isByTask
                ? (0, LargestTaskMedian(data.Rows[channel], kept.Episodes))
                : Measure(keepsZero ? Normalization.Max : normalization, SamplesOf(basis, channel));
            scales[channel] = scale > 0 ? scale : 1;
            return Vectors.Scaled(Vectors.Shifted(data[channel], -offset), 1 / scales[channel]);
        }
    }

    private static double[] SamplesOf(Recording[] basis, int channel) =>
        basis is [var only] ? only.Rows[channel] : [.. basis.SelectMany(recording => recording.Rows[channel])];

    private static double LargestTaskMedian(double[] samples, IReadOnlyList<Episode> trials) =>
        trials
            .GroupBy(trial => trial.Task, trial => Largest(samples.AsSpan(trial.Samples)))
            .Max(maxima => Stats.Median([.. maxima]));

    private static double Largest(ReadOnlySpan<double> samples) => Math.Abs(TensorPrimitives.MaxMagnitude(samples));

    private static (double Offset, double Scale) Measure(Normalization normalization, double[] samples)
    {
        if (normalization == Normalization.MinMax)
        {
            double least = samples.Min();
            return (least, samples.Max() - least);
        }

        double scale = normalization switch
        {
            Normalization.UnitVariance => Stats.IsFlat(samples) ? 0 : Stats.StandardDeviation(samples),
            Normalization.Max or Normalization.TaskMedianMax => Largest(samples),
            _ => samples.Average(Math.Abs),
        };
        return (0, scale);
    }

    private static string Describe(Normalization normalization) =>
        normalization switch
        {
            Normalization.UnitVariance => "unit variance",
            Normalization.Max => "a maximum of 1",
            Normalization.TaskMedianMax => "1 at the largest of the tasks' median trial maxima",
            Normalization.MinMax => "a range of 0 to 1",
            _ => "a mean of 1",
        };
}
