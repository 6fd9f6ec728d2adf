using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Scales each channel, and remembers by how much.</summary>
internal static class Normalizer
{
    /// <summary>Scales what was kept by what is measured on <paramref name="basis"/>, or on its own trials.</summary>
    public static (Recording Scaled, double[] Scales) Apply(
        Normalization normalization,
        Recording data,
        Recording[] basis,
        ConditioningNotes notes
    ) => Apply(normalization, new Sampled(data, []), basis, notes);

    /// <inheritdoc cref="Apply(Normalization, Recording, Recording[], ConditioningNotes)"/>
    public static (Recording Scaled, double[] Scales) Apply(
        Normalization normalization,
        Sampled kept,
        Recording[] basis,
        ConditioningNotes notes
    )
    {
        Recording data = kept.Data;
        double[] scales = [.. data.Rows.Select(_ => 1.0)];
        if (normalization == Normalization.None)
        {
            return (data, scales);
        }

        notes.Did($"scaled to {Describe(normalization)} in each channel");
        double[][] rows = Workers.Map(scales.Length, channel =>
        {
            (double offset, double scale) =
                normalization == Normalization.TaskMedianMax && kept.Episodes.Count > 0
                    ? (
                        0,
                        kept.Episodes.GroupBy(trial => trial.Task)
                            .Max(task =>
                                Stats.Median([
                                    .. task.Select(trial =>
                                        Math.Abs(TensorPrimitives.MaxMagnitude(data[channel][trial.Samples]))
                                    ),
                                ])
                            )
                    )
                    : Measure(
                        normalization,
                        basis is [var only]
                            ? only.Rows[channel]
                            : [.. basis.SelectMany(recording => recording.Rows[channel])]
                    );
            scales[channel] = scale > 0 ? scale : 1;
            return Vectors.Scaled(Vectors.Shifted(data[channel], -offset), 1 / scales[channel]);
        });
        return (data.With(rows), scales);
    }

    private static (double Offset, double Scale) Measure(Normalization normalization, double[] samples) =>
        normalization switch
        {
            Normalization.UnitVariance => (0, Stats.IsFlat(samples) ? 0 : Stats.StandardDeviation(samples)),
            Normalization.Max or Normalization.TaskMedianMax => (
                0,
                Math.Abs(TensorPrimitives.MaxMagnitude<double>(samples))
            ),
            Normalization.MinMax => (samples.Min(), samples.Max() - samples.Min()),
            _ => (0, samples.Average(Math.Abs)),
        };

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
