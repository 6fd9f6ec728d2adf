using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>The stages that work on each channel at the recording's own rate.</summary>
internal static class EnvelopeFilter
{
    private const int DefaultButterworthOrder = 4, MostButterworthOrder = 16, DefaultFirOrder = 50;

    // Hart and Giszter give no shape for their "tapered boxcar"; ours is flat over its middle half.
    private const double RmsTaperShare = 0.5;

    public static Recording Apply(Recipe recipe, Recording recording, ConditioningNotes notes, Job job)
    {
        List<Func<double[], double[]>> stages = [.. Stages(recipe, recording, notes)];
        double[][] rows = Workers.Map(recording.Rows.Length, channel =>
        {
            job.Cancellation.ThrowIfCancellationRequested();
            return stages.Aggregate(recording.Rows[channel], (samples, stage) => stage(samples));
        });
        return recording.With(MakesAmplitudes(recipe) ? WithoutUndershoot(rows, recipe, notes) : rows);
    }

    public static bool MakesAmplitudes(Recipe recipe) => recipe.Rectify == true || recipe.RmsWindowMs > 0 || recipe.ExpectsAmplitudes;

    public static double RateOf(Recording recording, string stage) => recording.Clock.RateHz ?? throw InputException.At(
        recording.Source,
        $"{stage} needs a sample rate, and {(recording.Clock.IsInSeconds ? "the times here are uneven" : "nothing here gives one")}. Pass --rate HZ, or --recipe none if these are envelopes already.");

    private static IEnumerable<Func<double[], double[]>> Stages(Recipe recipe, Recording recording, ConditioningNotes notes)
    {
        if (recipe.RemoveMean == true)
        {
            notes.Did($"centred on their means");
            yield return samples => Stats.Centered(samples);
        }

        if (recipe.HighPassHz > 0)
        {
            yield return Filter(recipe, recording, recipe.HighPassHz.Value, isHighPass: true, notes);
        }

        if (recipe.Rectify == true)
        {
            notes.Did($"full-wave rectified");
            yield return samples => Mapped(samples, TensorPrimitives.Abs);
        }

        if (recipe.RmsWindowMs > 0)
        {
            double points = recipe.RmsWindowMs.Value / 1000 * RateOf(recording, "the RMS window");
            double[] window = Fir.TaperedAverage(points, RmsTaperShare);
            notes.Did($"smoothed by a tapered RMS window of {recipe.RmsWindowMs} ms ({points:0.#} points)");
            yield return samples => Mapped(Fir.Apply(window, Vectors.Product(samples, samples)), TensorPrimitives.Sqrt);
        }

        if (recipe.LowPassHz > 0)
        {
            yield return Filter(recipe, recording, recipe.LowPassHz.Value, isHighPass: false, notes);
        }
    }

    private static Func<double[], double[]> Filter(Recipe recipe, Recording recording, double cutoffHz, bool isHighPass, ConditioningNotes notes)
    {
        string band = isHighPass ? "high-pass" : "low-pass";
        double rateHz = RateOf(recording, Invariant($"the {cutoffHz} Hz {band}"));
        if (cutoffHz >= rateHz / 2)
        {
            throw InputException.At(
                recording.Source,
                $"the {cutoffHz} Hz {band} needs a rate above {2 * cutoffHz} Hz, and this has {rateHz:G6} Hz. Give a cut-off below {rateHz / 2:G6} Hz (--{band}, or analysis.{band.Replace('-', '_')}_hz).");
        }

        int order = OrderOf(recipe);
        if (recipe.Filter == FilterKind.Fir)
        {
            double[] taps = isHighPass ? Fir.HighPass(order, cutoffHz, rateHz) : Fir.LowPass(order, cutoffHz, rateHz);
            notes.Did($"{band} filtered at {cutoffHz} Hz (FIR of order {order}, Hamming window, no delay)");
            return samples => Fir.Apply(taps, samples);
        }

        SectionFilter filter = isHighPass ? Butterworth.HighPass(order, cutoffHz, rateHz) : Butterworth.LowPass(order, cutoffHz, rateHz);
        notes.Did($"{band} filtered at {cutoffHz} Hz (Butterworth of order {order} in each pass, forwards and backwards)");
        return samples => recipe.FollowsMusclesyneRgies ? filter.ZeroPhaseFromRest(samples) : filter.ZeroPhase(samples);
    }

    private static int OrderOf(Recipe recipe) => (recipe.Filter, recipe.FilterOrder) switch
    {
        (FilterKind.Fir, null) => DefaultFirOrder,
        (_, null) => DefaultButterworthOrder,
        (FilterKind.Fir, int order) when order % 2 == 1 =>
            throw InputException.ForKey("analysis.filter_order", $"is {order}, and an FIR of odd order delays by half a sample. Use {order + 1}."),
        (FilterKind.Butterworth, > MostButterworthOrder and int order) =>
            throw InputException.ForKey("analysis.filter_order", $"is {order}, above the limit for a Butterworth filter. Use at most {MostButterworthOrder}, or the FIR filter."),
        (_, int order) => order,
    };

    /// <summary>A low-pass filter rings below zero after a sharp burst, and an amplitude cannot be negative.</summary>
    private static double[][] WithoutUndershoot(double[][] rows, Recipe recipe, ConditioningNotes notes)
    {
        if (rows.All(row => TensorPrimitives.Min<double>(row) >= 0))
        {
            return rows;
        }

        double floor = recipe.FollowsMusclesyneRgies ? rows.SelectMany(row => row).Where(value => value > 0).DefaultIfEmpty().Min() : 0;
        notes.Did($"floored at {(floor > 0 ? "the smallest positive value" : "zero")}");
        return [.. rows.Select(row => Mapped(row, (from, to) => TensorPrimitives.Max(from, floor, to)))];
    }

    private static double[] Mapped(double[] samples, Action<ReadOnlySpan<double>, Span<double>> map)
    {
        var result = new double[samples.Length];
        map(samples, result);
        return result;
    }
}
