namespace LimbSim.Analysis;

/// <summary>Averages runs of samples, and smooths with weights that fall away exponentially on both sides.</summary>
internal static class ExponentialSmoother
{
    public static Recording Apply(
        Recording recording,
        double? binRateHz,
        double timeConstantMs,
        ConditioningNotes notes
    )
    {
        double rateHz = EnvelopeFilter.RateOf(recording, "the exponential filter");
        int run = binRateHz > 0 ? (int)Math.Clamp(Math.Round(rateHz / binRateHz.Value), 1, recording.Clock.Count) : 1,
            count = recording.Clock.Count / run;
        double stepMs = 1000 * run / rateHz;
        notes.Did($"averaged over each {stepMs:G4} ms");
        notes.Did($"smoothed by a two-sided exponential filter with a time constant of {timeConstantMs} ms");
        return recording.With(
            Workers.Map(recording.Rows.Length, channel =>
                Smoothed(
                    [.. Enumerable.Range(0, count).Select(bin => Stats.Mean(recording[channel].Slice(bin * run, run)))],
                    timeConstantMs / stepMs
                )
            ),
            Clock.Even(count, rateHz / run, recording.Clock.StartS + ((run - 1) / (2 * rateHz)))
        );
    }

    /// <summary>A one-sided pass each way makes the two-sided kernel. The end values are taken to continue.</summary>
    public static double[] Smoothed(double[] values, double timeConstantSamples)
    {
        double kept = Math.Exp(-1 / timeConstantSamples),
            before = values[0],
            after = values[^1];
        var result = new double[values.Length];
        for (int i = 0, back = values.Length - 1; back >= 0; i++, back--)
        {
            before = double.Lerp(values[i], before, kept);
            result[i] += before / (1 + kept);
            result[back] += kept * after / (1 + kept);
            after = double.Lerp(values[back], after, kept);
        }

        return result;
    }
}
