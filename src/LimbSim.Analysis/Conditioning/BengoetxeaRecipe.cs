namespace LimbSim.Analysis;

/// <summary>Bengoetxea et al. (2015): rectified EMG, averaged over 20 ms and cut to its trials.</summary>
internal sealed class BengoetxeaRecipe : IOwnShaping
{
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
        };

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        Sampled kept = Joiner.Join(filtered, recording => Cut(recipe, recording, notes), notes);

        // The paper scales each movement on its own. That changes no movement's correlations, so one scale a channel
        // serves, and can be undone.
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
                $"the bengoetxea recipe analyses each movement on its own, and no trials are marked. "
                    + $"Pass --events FILE with the columns start, end, task and condition."
            );
        }

        Recording smooth = recipe.Smooths ? recording : Averaged(recording, notes);
        return TrialCutter.Cut(Resampler.Down(recipe, smooth, notes), trials, notes);
    }

    private static Recording Averaged(Recording recording, ConditioningNotes notes)
    {
        double[] taps = AveragingTaps(SampleRate.HzOf(recording, "the moving average"));
        notes.Did($"smoothed by a centred moving average of {AverageMs} ms");
        return recording.With(Workers.Map(recording.Rows.Length, channel => Fir.Filtered(taps, recording[channel])));
    }

    /// <summary>The outermost samples count in part, so that the window is as long at any rate.</summary>
    private static double[] AveragingTaps(double rateHz)
    {
        const double halfWindowS = AverageMs / 2000;
        double reach = halfWindowS * rateHz;
        int samplesEachSide = (int)Math.Round(reach);
        IEnumerable<int> offsets = Enumerable.Range(-samplesEachSide, (2 * samplesEachSide) + 1);
        double[] taps = [.. offsets.Select(offset => Math.Clamp(reach + 0.5 - Math.Abs(offset), 0, 1))];
        return Vectors.Scaled(taps, 1 / taps.Sum());
    }
}
