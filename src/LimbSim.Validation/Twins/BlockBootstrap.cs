namespace LimbSim.Validation;

/// <summary>Runs a result's method again on its own envelopes, redrawn in whole cycles, trials or stretches. It needs no model, and sees no bias.</summary>
internal static class BlockBootstrap
{
    public static WeightErrors Of(StoredResult result, int resamples, long seed, Job job)
    {
        (Envelopes envelopes, Recording data) = (result.Envelopes, result.Envelopes.Data);
        int[][] blocks = Episodes.Of(envelopes);
        double rateHz = 1 / data.Clock.TypicalStepS();
        SynergyWeights[] found = job.Map("Resampling the real envelopes", resamples, index =>
        {
            var random = new RandomStream(seed, "bootstrap", index);
            int[] samples = [.. blocks.SelectMany(_ => blocks[random.Below(blocks.Length)])];
            Recording drawn = data.With(
                [.. data.Rows.Select(row => Vectors.Pick(row, samples))],
                data.Clock.IsInSeconds ? Clock.Even(samples.Length, rateHz) : Clock.Counted(samples.Length)
            );
            Envelopes resampled = new(drawn, [.. envelopes.Scales], new())
            {
                AreAmplitudesOfRawEmg = envelopes.AreAmplitudesOfRawEmg,
            };
            return result.Method.Extract(resampled, result.Synergies.Rank, job.Cancellation).Synergies.Weights!;
        });
        return new(result.Synergies.Weights!, found, envelopes.Scales);
    }
}
