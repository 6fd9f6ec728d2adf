using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// The stages that work on each channel at the recording's own rate. They work in place on one copy, since fresh memory
/// costs more than the filters do.
/// </summary>
internal static class EnvelopeFilter
{
    // Hart and Giszter give no shape for their "tapered boxcar"; ours is flat over its middle half.
    private const double RmsTaperShare = 0.5;

    public static Recording Apply(Recipe recipe, Recording recording, ConditioningNotes notes, Job job)
    {
        Action<double[]>[] stages = [.. Stages(recipe, recording, notes)];
        bool makesAmplitudes = recipe.Rectifies || recipe.ExpectsAmplitudes;
        if (stages.Length == 0 && !makesAmplitudes)
        {
            return recording;
        }

        double[][] rows = Workers.Map(recording.Rows.Length, Filtered);
        if (makesAmplitudes)
        {
            RemoveUndershoot(rows, recipe, notes);
        }

        return recording.With(rows);

        double[] Filtered(int channel)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            double[] samples = GC.AllocateUninitializedArray<double>(recording.Clock.Count);
            recording[channel].CopyTo(samples);
            foreach (Action<double[]> stage in stages)
            {
                stage(samples);
            }

            return samples;
        }
    }

    private static IEnumerable<Action<double[]>> Stages(Recipe recipe, Recording recording, ConditioningNotes notes)
    {
        var design = new FilterDesign(recipe, recording, notes);
        if (recipe.RemoveMean == true)
        {
            notes.Did($"centred on their means");
            yield return samples => TensorPrimitives.Subtract(samples, Stats.Mean(samples), samples);
        }

        if (recipe.HighPassHz > 0)
        {
            yield return design.HighPass(recipe.HighPassHz.Value);
        }

        if (recipe.NotchHz > 0)
        {
            yield return design.Notches(recipe.NotchHz.Value);
        }

        if (recipe.Rectify == true)
        {
            notes.Did($"full-wave rectified");
            yield return samples => TensorPrimitives.Abs(samples, samples);
        }

        if (recipe.RmsWindowMs > 0)
        {
            yield return RmsWindow(recipe.RmsWindowMs.Value, recording, notes);
        }

        if (recipe.LowPassHz > 0)
        {
            yield return design.LowPass(recipe.LowPassHz.Value);
        }
    }

    private static Action<double[]> RmsWindow(double windowMs, Recording recording, ConditioningNotes notes)
    {
        double points = windowMs / 1000 * SampleRate.HzOf(recording, "the RMS window");
        double[] window = Fir.TaperedAverage(points, RmsTaperShare);
        notes.Did($"smoothed by a tapered RMS window of {windowMs} ms ({points:0.#} points)");
        return samples =>
        {
            TensorPrimitives.Multiply(samples, samples, samples);
            Fir.Apply(window, samples);
            TensorPrimitives.Sqrt(samples, samples);
        };
    }

    /// <summary>A low-pass filter rings below zero after a sharp burst, and an amplitude cannot be negative.</summary>
    private static void RemoveUndershoot(double[][] rows, Recipe recipe, ConditioningNotes notes)
    {
        if (rows.All(row => TensorPrimitives.Min<double>(row) >= 0))
        {
            return;
        }

        if (recipe is { ExpectsAmplitudes: true, LowPassHz: null or 0 })
        {
            notes.Warn(
                "The envelopes dip a little below zero. That was taken for a filter's undershoot and floored; "
                    + "--recipe none keeps it."
            );
        }

        double floor = recipe.FollowsMusclesyneRgies ? SmallestPositive(rows) : 0;
        notes.Did($"floored at {(floor > 0 ? "the smallest positive value" : "zero")}");
        foreach (double[] row in rows)
        {
            TensorPrimitives.Max(row, floor, row);
        }
    }

    private static double SmallestPositive(double[][] rows) =>
        rows.SelectMany(row => row).Where(value => value > 0).DefaultIfEmpty().Min();
}
