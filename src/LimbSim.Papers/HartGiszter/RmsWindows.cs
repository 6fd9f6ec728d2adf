namespace LimbSim.Papers;

/// <summary>One recording for each seed, smoothed by every window in turn.</summary>
internal sealed record WindowConditions(SimulationSettings Scenario, SeedRange Seeds)
{
    /// <summary>Stands for EMG that is not even rectified.</summary>
    public const double RawMs = 0;

    public double[] WindowsMs { get; init; } = [RawMs, 2.5, 10, 15, 20, 25, 50, 200, 1000];
}

/// <summary>What ICA finds in one recording, at one window.</summary>
/// <param name="Weights">Of full ICA's leading components.</param>
/// <param name="AllWeights">Of all its components.</param>
/// <param name="FullCosine">Of the leading ones with the true weights.</param>
/// <param name="BestCosine">The same, for those of all that are most like the truth.</param>
/// <param name="PrincipalCosine">The same, for ICA in the principal subspace.</param>
/// <param name="ChannelLikeness">The mean of each component's largest unit weight: 1 for the identity matrix.</param>
/// <param name="LargeComponents">Those that hold more than an equal share of the variance.</param>
/// <param name="NegativeShare">Of the total size of the leading components' weights.</param>
internal sealed record WindowFit(
    SynergySet Weights,
    SynergySet AllWeights,
    double? FullCosine,
    double? BestCosine,
    double? PrincipalCosine,
    double ChannelLikeness,
    int LargeComponents,
    double NegativeShare
);

/// <summary>The <paramref name="Fits"/> are by window and then by seed.</summary>
internal sealed record WindowResults(double[] WindowsMs, WindowFit[][] Fits)
{
    public Spread At(double windowMs, Func<WindowFit, double?> measure) => Spread.Of(FitsAt(windowMs), measure);

    /// <summary>A measure at one window, less the same at another, seed by seed.</summary>
    public Spread Difference(double windowMs, double otherMs, Func<WindowFit, double?> measure) =>
        new(At(windowMs, measure).Values.Zip(At(otherMs, measure).Values, (own, other) => own - other));

    /// <summary>The cosine between the weights found at two windows, seed by seed.</summary>
    public Spread Agreement(double windowMs, double otherMs, Func<WindowFit, SynergySet> weights) =>
        new(
            FitsAt(windowMs)
                .Zip(FitsAt(otherMs), (own, other) => Score.Of(weights(own), weights(other)).WeightCosine ?? 0)
        );

    private WindowFit[] FitsAt(double windowMs) => Fits[Array.IndexOf(WindowsMs, windowMs)];
}

/// <summary>The same experiment on two bodies, and on the tidy one for as long as the paper's records.</summary>
internal sealed record WindowStudy(WindowResults Tidy, WindowResults Lifelike, WindowResults Long)
{
    public HartReading<WindowResults>[] Bodies => HartChoices.Bodies(Tidy, Lifelike);

    /// <summary>For the windows that the paper found good.</summary>
    public HartReading<WindowResults>[] BodiesAndLengths =>
        [.. Bodies, new("the length of the record", "a tidy body, for as long as the paper's records", Long)];
}

/// <summary>
/// The paper's account of its RMS window: too little smoothing gives back the channels, and too much merges the drives.
/// </summary>
internal static class RmsWindows
{
    private const double ThinnedRateHz = 250;

    public static WindowResults Measure(string stage, WindowConditions conditions, Job job)
    {
        double[] windowsMs = conditions.WindowsMs;
        SeedRange seeds = conditions.Seeds;
        var bySeed = new WindowFit[seeds.Count][];

        // The seeds take turns, since a long record is large.
        for (int index = 0; index < seeds.Count; index++)
        {
            job.Report(stage, (double)index / seeds.Count);
            Dataset dataset = Simulator.Run(conditions.Scenario with { Seed = seeds[index] }, job.Silent());
            bySeed[index] = Workers.Map(windowsMs.Length, window => Fit(dataset, windowsMs[window], job));
        }

        job.Report(stage, 1);
        WindowFit[] AtWindow(int window) => [.. bySeed.Select(fits => fits[window])];

        return new(windowsMs, [.. Enumerable.Range(0, windowsMs.Length).Select(AtWindow)]);
    }

    private static WindowFit Fit(Dataset dataset, double windowMs, Job job)
    {
        Envelopes envelopes = Smoothed(dataset.Emg, windowMs);

        Extraction Extract(IcaSpace space) =>
            PaperIca.In(space, dataset.Settings.Seed).Extract(envelopes, PaperIca.Drives, job.Cancellation);

        Extraction full = Extract(IcaSpace.Full);
        var fullWeights = new SynergySet(full.Synergies.Weights);
        var principalWeights = new SynergySet(Extract(IcaSpace.Principal).Synergies.Weights);
        double? fullCosine = Score.Of(fullWeights, dataset.Truth).WeightCosine;
        double? principalCosine = Score.Of(principalWeights, dataset.Truth).WeightCosine;

        var components = new ComponentSpectrum(envelopes, full);
        double channelLikeness = components.All.Weights.Average(weights => Vectors.Unit(weights).Max(Math.Abs));
        int largeComponents = components.Shares.Count(share => share > 1.0 / envelopes.MuscleCount);
        double[] leading = [.. components.All.Weights.Take(PaperIca.Drives).SelectMany(weights => weights)];
        double negativeShare = leading.Where(weight => weight < 0).Sum(Math.Abs) / leading.Sum(Math.Abs);
        SynergySet allWeights = PaperIca.AllWeights(components, envelopes);
        double? bestCosine = Score.Of(allWeights, dataset.Truth).WeightCosine;
        return new(
            fullWeights,
            allWeights,
            fullCosine,
            bestCosine,
            principalCosine,
            channelLikeness,
            largeComponents,
            negativeShare
        );
    }

    private static Envelopes Smoothed(Recording emg, double windowMs)
    {
        if (windowMs > WindowConditions.RawMs)
        {
            return (Recipe.HartGiszter with { RmsWindowMs = windowMs }).Apply(emg);
        }

        // Raw EMG is thinned without a filter, which keeps its distribution and the channels' independence.
        Recording thinned = Interpolation.OnClock(emg, Interpolation.EvenClockOver(emg.Clock, ThinnedRateHz));
        return new Recipe { Normalize = Normalization.UnitVariance }.Apply(thinned);
    }
}
