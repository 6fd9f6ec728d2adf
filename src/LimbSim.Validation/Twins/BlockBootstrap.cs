namespace LimbSim.Validation;

/// <summary>
/// Runs a result's method again on its own envelopes, redrawn in whole cycles, trials or stretches. It needs no model,
/// and sees no bias.
/// </summary>
internal static class BlockBootstrap
{
    public static WeightErrors Of(StoredResult result, int resamples, long seed, Job job)
    {
        int[][] blocks = Episodes.Of(result.Envelopes);
        double rateHz = 1 / result.Envelopes.Data.Clock.TypicalStepS();
        SynergyWeights[] found = job.Map("Resampling the real envelopes", resamples, ExtractFromResample);
        return new(result.Synergies.Weights!, found, result.Envelopes.Scales);

        SynergyWeights ExtractFromResample(int index)
        {
            var random = new RandomStream(seed, "bootstrap", index);
            int[] samples = [.. blocks.SelectMany(_ => blocks[random.Below(blocks.Length)])];
            Envelopes resampled = Joined(result.Envelopes, samples, rateHz);
            return result.Method.Extract(resampled, result.Synergies.Rank, job.Cancellation).Synergies.Weights!;
        }
    }

    /// <summary>Some samples, end to end on a new clock.</summary>
    private static Envelopes Joined(Envelopes envelopes, int[] samples, double rateHz)
    {
        Recording data = envelopes.Data;
        Clock clock = data.Clock.IsInSeconds ? Clock.Even(samples.Length, rateHz) : Clock.Counted(samples.Length);
        Recording picked = data.With(RowWise.Pick(data.Rows, samples), clock);
        return new(picked, [.. envelopes.Scales], new()) { AreAmplitudesOfRawEmg = envelopes.AreAmplitudesOfRawEmg };
    }
}
