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
        double rateHz = SampleRate.HzOf(recording, "the exponential filter");
        int sampleCount = recording.Clock.Count;
        int perBin = binRateHz > 0 ? (int)Math.Clamp(Math.Round(rateHz / binRateHz.Value), 1, sampleCount) : 1;
        double binMs = 1000 * perBin / rateHz;
        notes.Did($"averaged over each {binMs:G4} ms");
        notes.Did($"smoothed by a two-sided exponential filter with a time constant of {timeConstantMs} ms");
        double[][] rows = Workers.Map(recording.Rows.Length, channel =>
            Smoothed(BinMeans(recording.Rows[channel], perBin), timeConstantMs / binMs)
        );
        double firstMiddleS = recording.Clock.StartS + ((perBin - 1) / (2 * rateHz));
        return recording.With(rows, Clock.Even(sampleCount / perBin, rateHz / perBin, firstMiddleS));
    }

    /// <summary>A one-sided pass each way makes the two-sided kernel. The end values are taken to continue.</summary>
    public static double[] Smoothed(double[] values, double timeConstantSamples)
    {
        double decay = Math.Exp(-1 / timeConstantSamples);
        double meanUpToHere = values[0];
        double meanAfterHere = values[^1];
        var result = new double[values.Length];
        for (int forward = 0; forward < values.Length; forward++)
        {
            meanUpToHere = double.Lerp(values[forward], meanUpToHere, decay);
            result[forward] += meanUpToHere / (1 + decay);

            int backward = values.Length - 1 - forward;
            result[backward] += decay * meanAfterHere / (1 + decay);
            meanAfterHere = double.Lerp(values[backward], meanAfterHere, decay);
        }

        return result;
    }

    private static double[] BinMeans(double[] samples, int perBin) =>
        [
            .. Enumerable
                .Range(0, samples.Length / perBin)
                .Select(bin => Stats.Mean(samples.AsSpan(bin * perBin, perBin))),
        ];
}
