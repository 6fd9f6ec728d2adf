using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>The stages that work on each channel at the recording's own rate. They work in place on one copy, since fresh memory costs more than the filters do.</summary>
internal static class EnvelopeFilter
{
    private const int DefaultButterworthOrder = 4,
        MostButterworthOrder = 16,
        DefaultFirOrder = 50;

    // A long enough FIR passes half the amplitude at its cut-off.
    private const double MostFirGainError = 0.2;

    // Hart and Giszter give no shape for their "tapered boxcar"; ours is flat over its middle half.
    private const double RmsTaperShare = 0.5;

    public static Recording Apply(Recipe recipe, Recording recording, ConditioningNotes notes, Job job)
    {
        List<Action<double[]>> stages = [.. Stages(recipe, recording, notes)];
        bool makesAmplitudes = recipe.Rectify == true || recipe.RmsWindowMs > 0 || recipe.ExpectsAmplitudes;
        if (stages.Count == 0 && !makesAmplitudes)
        {
            return recording;
        }

        double[][] rows = Workers.Map(recording.Rows.Length, channel =>
        {
            job.Cancellation.ThrowIfCancellationRequested();
            double[] samples = GC.AllocateUninitializedArray<double>(recording.Clock.Count);
            recording[channel].CopyTo(samples);
            stages.ForEach(stage => stage(samples));
            return samples;
        });
        if (makesAmplitudes)
        {
            RemoveUndershoot(rows, recipe, notes);
        }

        return recording.With(rows);
    }

    public static bool NeedsRate(Recipe recipe) =>
        recipe.HighPassHz > 0 || recipe.LowPassHz > 0 || recipe.NotchHz > 0 || recipe.RmsWindowMs > 0;

    public static double RateOf(Recording recording, string stage)
    {
        Clock clock = recording.Clock;
        if (clock.RateHz is null && clock is { IsInSeconds: true, Count: > 1 })
        {
            int longest = Enumerable.Range(1, clock.Count - 1).MaxBy(i => clock[i] - clock[i - 1]);
            throw InputException.At(
                recording.Source,
                $"{stage} needs even sampling, and the time jumps from {clock[longest - 1]:G8} to {clock[longest]:G8} s where its usual step is {clock.TypicalStepS():G4} s. Fill in the missing rows, or pass --recipe none if these are envelopes already."
            );
        }

        return clock.RateHz
            ?? throw InputException.At(
                recording.Source,
                $"{stage} needs a sample rate, and nothing here gives one. Pass --rate HZ, or --recipe none if these are envelopes already."
            );
    }

    private static IEnumerable<Action<double[]>> Stages(Recipe recipe, Recording recording, ConditioningNotes notes)
    {
        if (recipe.RemoveMean == true)
        {
            notes.Did($"centred on their means");
            yield return samples => TensorPrimitives.Subtract(samples, Stats.Mean(samples), samples);
        }

        if (recipe.HighPassHz > 0)
        {
            yield return Filter(recipe, recording, recipe.HighPassHz.Value, isHighPass: true, notes);
        }

        if (recipe.NotchHz > 0)
        {
            yield return Notches(recipe, recording, recipe.NotchHz.Value, notes);
        }

        if (recipe.Rectify == true)
        {
            notes.Did($"full-wave rectified");
            yield return samples => TensorPrimitives.Abs(samples, samples);
        }

        if (recipe.RmsWindowMs > 0)
        {
            double points = recipe.RmsWindowMs.Value / 1000 * RateOf(recording, "the RMS window");
            double[] window = Fir.TaperedAverage(points, RmsTaperShare);
            notes.Did($"smoothed by a tapered RMS window of {recipe.RmsWindowMs} ms ({points:0.#} points)");
            yield return samples =>
            {
                TensorPrimitives.Multiply(samples, samples, samples);
                Fir.Apply(window, samples);
                TensorPrimitives.Sqrt(samples, samples);
            };
        }

        if (recipe.LowPassHz > 0)
        {
            yield return Filter(recipe, recording, recipe.LowPassHz.Value, isHighPass: false, notes);
        }
    }

    private static Action<double[]> Filter(
        Recipe recipe,
        Recording recording,
        double cutoffHz,
        bool isHighPass,
        ConditioningNotes notes
    )
    {
        string band = isHighPass ? "high-pass" : "low-pass";
        double rateHz = RateOf(recording, Invariant($"the {cutoffHz} Hz {band}"));
        if (cutoffHz >= rateHz / 2)
        {
            throw InputException.At(
                recording.Source,
                $"the {cutoffHz} Hz {band} needs a rate above {2 * cutoffHz} Hz, and this has {rateHz:G6} Hz. Give a cut-off below {rateHz / 2:G6} Hz (--{band}, or analysis.{band.Replace('-', '_')}_hz)."
            );
        }

        int order = OrderOf(recipe);
        if (recipe.Filter == FilterKind.Fir)
        {
            double[] taps = isHighPass ? Fir.HighPass(order, cutoffHz, rateHz) : Fir.LowPass(order, cutoffHz, rateHz);
            notes.Did($"{band} filtered at {cutoffHz} Hz (FIR of order {order}, Hamming window, no delay)");
            double gain = taps.Select((tap, i) => tap * Math.Cos(2 * Math.PI * cutoffHz / rateHz * (i - (order / 2))))
                .Sum();
            if (Math.Abs(gain - 0.5) > MostFirGainError || (isHighPass && taps.Sum() > MostFirGainError))
            {
                notes.Warn(
                    Invariant(
                        $"An FIR of order {order} is too short for a {cutoffHz} Hz {band} at {rateHz:G6} Hz, so its real cut-off is far from that. Raise analysis.filter_order to about {2 * Math.Ceiling(rateHz / cutoffHz)}."
                    )
                );
            }

            return samples => Fir.Apply(taps, samples);
        }

        SectionFilter filter = isHighPass
            ? Butterworth.HighPass(order, cutoffHz, rateHz)
            : Butterworth.LowPass(order, cutoffHz, rateHz);
        notes.Did(
            $"{band} filtered at {cutoffHz} Hz (Butterworth of order {order} in each pass, forwards and backwards)"
        );
        return recipe.FollowsMusclesyneRgies
            ? samples => filter.ZeroPhaseFromRest(samples)
            : samples => filter.ZeroPhase(samples);
    }

    private static Action<double[]> Notches(Recipe recipe, Recording recording, double notchHz, ConditioningNotes notes)
    {
        double rateHz = RateOf(recording, Invariant($"the {notchHz} Hz notch"));
        if (notchHz >= rateHz / 2)
        {
            throw InputException.At(
                recording.Source,
                $"the {notchHz} Hz notch needs a rate above {2 * notchHz} Hz, and this has {rateHz:G6} Hz. Give a frequency below {rateHz / 2:G6} Hz, or 0 for none (--notch, or analysis.notch_hz)."
            );
        }

        if (recipe.NotchWidthHz >= notchHz)
        {
            throw InputException.ForKey(
                "analysis.notch_width_hz",
                $"is {recipe.NotchWidthHz}, too wide for a notch at {notchHz} Hz. Keep it below notch_hz.",
                "analysis.notch_hz"
            );
        }

        double[] frequenciesHz =
        [
            .. Enumerable
                .Range(1, recipe.NotchHarmonics)
                .Select(multiple => multiple * notchHz)
                .Where(hz => hz < rateHz / 2),
        ];
        SectionFilter filter = Notch.At(frequenciesHz, recipe.NotchWidthHz, rateHz);
        string harmonics =
            frequenciesHz.Length > 1 ? Invariant($" and its multiples up to {frequenciesHz[^1]:G6} Hz") : "";
        notes.Did(
            $"notch filtered at {notchHz} Hz{harmonics} (second order, {recipe.NotchWidthHz} Hz wide, forwards and backwards)"
        );
        return samples => filter.ZeroPhase(samples);
    }

    private static int OrderOf(Recipe recipe) =>
        (recipe.Filter, recipe.FilterOrder) switch
        {
            (FilterKind.Fir, null) => DefaultFirOrder,
            (_, null) => DefaultButterworthOrder,
            (FilterKind.Fir, int order) when order % 2 == 1 => throw InputException.ForKey(
                "analysis.filter_order",
                $"is {order}, and an FIR of odd order delays by half a sample. Use {order + 1}."
            ),
            (FilterKind.Butterworth, > MostButterworthOrder and int order) => throw InputException.ForKey(
                "analysis.filter_order",
                $"is {order}, above the limit for a Butterworth filter. Use at most {MostButterworthOrder}, or the FIR filter."
            ),
            (_, int order) => order,
        };

    /// <summary>A low-pass filter rings below zero after a sharp burst, and an amplitude cannot be negative.</summary>
    private static void RemoveUndershoot(double[][] rows, Recipe recipe, ConditioningNotes notes)
    {
        if (rows.All(row => TensorPrimitives.Min<double>(row) >= 0))
        {
            return;
        }

        double floor = recipe.FollowsMusclesyneRgies
            ? rows.SelectMany(row => row).Where(value => value > 0).DefaultIfEmpty().Min()
            : 0;
        if (recipe is { ExpectsAmplitudes: true, LowPassHz: null or 0 })
        {
            notes.Warn(
                "The envelopes dip a little below zero. That was taken for a filter's undershoot and floored; --recipe none keeps it."
            );
        }

        notes.Did($"floored at {(floor > 0 ? "the smallest positive value" : "zero")}");
        Array.ForEach(rows, row => TensorPrimitives.Max(row, floor, row));
    }
}
