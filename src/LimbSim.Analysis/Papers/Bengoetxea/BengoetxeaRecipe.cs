namespace LimbSim.Analysis;

/// <summary>Rectified EMG, averaged over 20 ms and cut to its trials.</summary>
internal sealed class BengoetxeaRecipe : IOwnShaping
{
    public const string Summary =
        "10 Hz high-pass, rectifying, 20 ms average; PCA and varimax of each movement, k-means and MANOVA of the loadings";

    private const double AverageMs = 20;

    public static Recipe Value { get; } =
        new()
        {
            Name = "bengoetxea",
            RemoveMean = true,
            HighPassHz = 10,
            Rectify = true,
            Normalize = Normalization.MinMax,
            OwnShaping = new BengoetxeaRecipe(),
            Defaults = new() { Methods = ["varimax"], Rank = "3" },
        };

    // The paper scales each movement on its own. That changes no movement's correlations, so one scale a channel serves, and can be undone.
    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        Sampled kept = Conditioner.Join(
            [.. filtered.Select(recording => Cut(recipe, recording, notes))],
            filtered,
            notes
        );
        (Recording scaled, double[] scales) = Normalizer.Apply(recipe.Normalize, kept.Data, [kept.Data], notes);
        return (kept with { Data = scaled }, scales);
    }

    private static Sampled Cut(Recipe recipe, Recording recording, ConditioningNotes notes)
    {
        Trial[] trials = TrialCutter.Of(recording, recipe.Cycles);
        if (trials.Length == 0)
        {
            throw InputException.At(
                recording.Source,
                $"the bengoetxea recipe analyses each movement on its own, and no trials are marked. Pass --events FILE with the columns start, end, task and condition."
            );
        }

        Recording smooth = recipe.LowPassHz > 0 || recipe.RmsWindowMs > 0 ? recording : Averaged(recording, notes);
        return TrialCutter.Cut(
            recipe.EnvelopeRateHz > 0 ? Resampler.Down(recipe, smooth, recipe.EnvelopeRateHz.Value, notes) : smooth,
            trials,
            notes
        );
    }

    private static Recording Averaged(Recording recording, ConditioningNotes notes)
    {
        double reach = AverageMs / 2000 * EnvelopeFilter.RateOf(recording, "the moving average");
        int half = (int)Math.Round(reach);

        // The outermost samples count in part, so that the window is as long at any rate.
        double[] taps =
        [
            .. Enumerable
                .Range(-half, (2 * half) + 1)
                .Select(offset => Math.Clamp(reach + 0.5 - Math.Abs(offset), 0, 1)),
        ];
        taps = Vectors.Scaled(taps, 1 / taps.Sum());
        notes.Did($"smoothed by a centred moving average of {AverageMs} ms");
        return recording.With(Workers.Map(recording.Rows.Length, channel => Fir.Filtered(taps, recording[channel])));
    }
}
