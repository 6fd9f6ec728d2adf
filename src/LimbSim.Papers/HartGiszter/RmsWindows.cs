namespace LimbSim.Papers;

/// <summary>The paper's account of its RMS window: too little smoothing gives back the channels, and too much merges the drives.</summary>
internal static class RmsWindows
{
    private const int Seeds = 3,
        Drives = 6;
    private const double DurationS = 60;

    // The first is raw EMG, not even rectified.
    private static readonly double[] WindowsMs = [0, 2.5, 10, 15, 20, 25, 50, 200, 1000];

    public static PaperSection Test(long seed, Job job)
    {
        Dataset[] datasets = job.Map("RMS window: simulating", Seeds, i =>
            Simulator.Run(new() { Seed = seed + i, DurationS = DurationS }, job.Silent())
        );
        Fit[][] fits = job.OverSeeds("RMS window: ICA", WindowsMs, seed, Seeds, (windowMs, each) =>
            FitWith(datasets[each - seed], windowMs, job)
        );
        Spread Over(double windowMs, Func<Fit, double?> measure) =>
            Spread.Of(fits[Array.IndexOf(WindowsMs, windowMs)], measure);
        Spread stability = new(
            fits[Array.IndexOf(WindowsMs, 15)]
                .Zip(fits[Array.IndexOf(WindowsMs, 25)], (narrow, wide) =>
                    Score.Of(narrow.Synergies, wide.Synergies).WeightCosine ?? 0
                )
        );
        string Merging(double windowMs) =>
            $"Components above 10%: {Over(windowMs, fit => fit.Counted).Text("F1")}; negative share of the weights: {Over(windowMs, fit => fit.NegativeShare).Text("F2")}";
        Spread Loss(double windowMs) =>
            new(
                Over(20, fit => fit.FullCosine)
                    .Values.Zip(Over(windowMs, fit => fit.FullCosine).Values, (usual, smooth) => usual - smooth)
            );
        return new(
            "The RMS window",
            [
                Invariant(
                    $"The scenario is six-drives for {DurationS} s, on {Seeds} seeds, with the paper's full ICA of all ten channels. Likeness to the channels is the mean, over components, of the largest entry of its unit weights; the identity matrix gives 1."
                ),
                "The paper's full ICA falls well short of the truth at every window. Noise that grows with a drive is not independent of it, so ICA shares each drive out among several components, much as if they were channels. The same ICA within the six leading principal components recovers the weights.",
            ],
            [
                Claim.Judged(
                    "ICA of raw EMG gives back the channels: likeness to them",
                    ClaimKind.Method,
                    "the identity matrix",
                    Over(0, fit => fit.ChannelLikeness),
                    "F3",
                    least: 0.95
                ),
                Claim.Judged(
                    "Below 30 points it begins to: likeness at 5 points, less that at 40",
                    ClaimKind.Method,
                    "begins below 30 points",
                    new(
                        Over(2.5, fit => fit.ChannelLikeness)
                            .Values.Zip(Over(20, fit => fit.ChannelLikeness).Values, (a, b) => a - b)
                    ),
                    "F2",
                    least: 0.02
                ),
                Claim.Judged(
                    "At 40 points, full ICA finds the drives' weights: cosine with the truth",
                    ClaimKind.Method,
                    "assumed",
                    Over(20, fit => fit.FullCosine),
                    "F2",
                    least: 0.95
                ) with
                {
                    Note = $"In the principal subspace: {Over(20, fit => fit.PrincipalCosine).Text("F3")}.",
                },
                Claim.Judged(
                    "Results are stable from 30 to 50 points: cosine between the two",
                    ClaimKind.Method,
                    "stable",
                    stability,
                    "F3",
                    least: 0.95
                ),
                Claim.Judged(
                    "Above 50 points the drives merge: cosine lost at 100 points",
                    ClaimKind.Method,
                    "collapse above 50 points",
                    Loss(50),
                    "F2",
                    least: 0.05
                ) with
                {
                    Note = $"{Merging(50)}. At 40 points: {Merging(20).ToLowerInvariant()}.",
                },
                Claim.Judged(
                    "Far more smoothing merges them: cosine lost at 2,000 points",
                    ClaimKind.Method,
                    "over-smoothing prevents separation",
                    Loss(1000),
                    "F2",
                    least: 0.05
                ) with
                {
                    Note =
                        $"{Merging(1000)}. In the principal subspace the cosine is {Over(1000, fit => fit.PrincipalCosine).Text("F2")}.",
                },
            ],
            [
                new(
                    "rms-window",
                    "The effect of the RMS window: mean and range over seeds. The paper used 20 ms.",
                    Plot(
                        "Recovery",
                        "Cosine with the true weights",
                        ("Full ICA", fit => fit.FullCosine),
                        ("In the principal subspace", fit => fit.PrincipalCosine)
                    ),
                    Plot(
                        "Likeness to the channels",
                        "Mean largest weight (0–1)",
                        ("Full ICA", fit => fit.ChannelLikeness)
                    )
                ),
            ]
        );

        Panel Plot(string title, string yTitle, params (string Name, Func<Fit, double?> Measure)[] curves) =>
            new(
                title,
                "RMS window (ms)",
                yTitle,
                [
                    .. curves.Select(
                        (curve, i) =>
                            Curve.Of(
                                curve.Name,
                                Curve.Steps(WindowsMs.Length),
                                [.. fits.Select(cell => Spread.Of(cell, curve.Measure))],
                                i
                            )
                    ),
                ]
            )
            {
                XNames = [.. WindowsMs.Select(windowMs => windowMs > 0 ? Invariant($"{windowMs}") : "raw")],
                YRange = (0.5, 1.01),
            };
    }

    private static Fit FitWith(Dataset dataset, double windowMs, Job job)
    {
        // Raw EMG is thinned without a filter, which keeps its distribution and the channels' independence.
        Envelopes envelopes =
            windowMs > 0
                ? (Recipe.HartGiszter with { RmsWindowMs = windowMs }).Apply(dataset.Emg)
                : new Recipe { Normalize = Normalization.UnitVariance }.Apply(
                    Interpolation.OnClock(dataset.Emg, Interpolation.EvenClockOver(dataset.Emg.Clock, 250))
                );
        Extraction full = HartGiszter2004
            .Ica(IcaSpace.Full, dataset.Settings.Seed)
            .Extract(envelopes, Drives, job.Cancellation);
        Extraction principal = HartGiszter2004
            .Ica(IcaSpace.Principal, dataset.Settings.Seed)
            .Extract(envelopes, Drives, job.Cancellation);
        var components = new ComponentSpectrum(envelopes, full);
        double[] kept = [.. components.All.Weights.Take(Drives).SelectMany(weights => weights)];
        return new(
            new(full.Synergies.Weights),
            Score.Of(new(full.Synergies.Weights), dataset.Truth).WeightCosine,
            Score.Of(new(principal.Synergies.Weights), dataset.Truth).WeightCosine,
            components.All.Weights.Average(weights => Vectors.Unit(weights).Max(Math.Abs)),
            components.Shares.Count(share => share > 1.0 / envelopes.MuscleCount),
            kept.Where(weight => weight < 0).Sum(Math.Abs) / kept.Sum(Math.Abs)
        );
    }

    private sealed record Fit(
        SynergySet Synergies,
        double? FullCosine,
        double? PrincipalCosine,
        double ChannelLikeness,
        int Counted,
        double NegativeShare
    );
}
