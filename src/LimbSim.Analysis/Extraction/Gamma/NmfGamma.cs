namespace LimbSim.Analysis;

/// <summary>Non-negative matrix factorisation for noise that grows with the signal, with a baseline for each muscle.</summary>
public sealed record NmfGamma : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    private const double BinsInHalfLife = 2,
        LeastDeviations = 2.5,
        RestingQuantile = 0.05,
        LeastGap = 3,
        SettledRad = 5e-4,
        NoiselessR2 = 1 - 1e-5;
    private const double LeastRestingShare = 0.3,
        FirstLeastShare = 0.15,
        MostThinningCost = 1.4;
    private const int TrialIterations = 3,
        ThinningIterations = 15,
        MostIterations = 200,
        DriveSweeps = 3;

    /// <inheritdoc/>
    public string Name => "nmf-gamma";

    /// <summary>The least-squares fit from which this one starts.</summary>
    public Nmf Start { get; init; } = new();

    IExtractionMethod IRoughMethod.Rough => ((IRoughMethod)Start).Rough;

    string IDescribedMethod.Description =>
        $"non-negative matrix factorisation with a gamma likelihood and a baseline for each muscle, starting from {((IDescribedMethod)Start).Description}";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default) =>
        Finish(envelopes, Fit(envelopes, rank, cancellationToken), [], cancellationToken);

    internal static NmfGamma From(AnalysisSettings settings, long seed) => new() { Start = Nmf.From(settings, seed) };

    /// <summary>Gives every sample its drives. Data without noise have no likelihood, and least squares fits them exactly.</summary>
    internal Extraction Finish(
        Envelopes envelopes,
        GammaFit fit,
        string[] warnings,
        CancellationToken cancellationToken
    )
    {
        Components components = fit.Model is { } model
            ? model.ToComponents(envelopes.Data, model.On(model.Data.Unbinned(envelopes.Data), DriveSweeps).Drives) with
            {
                Converged = fit.Converged,
                Iterations = fit.Iterations,
            }
            : Start.Solve(envelopes.Data.Rows, fit.Rank, cancellationToken);
        return new(envelopes, components with { Warnings = warnings });
    }

    internal GammaFit Fit(Envelopes envelopes, int rank, CancellationToken cancellationToken)
    {
        ExtractionMethods.CheckRank(envelopes, rank);
        Nmf.CheckNonNegative(envelopes.Data);
        double[][] rows = envelopes.Data.Rows,
            few = Subsample.Of(rows, 2048, Start.Seed);
        if (
            FitQuality
                .Of(few, (Start with { Restarts = Math.Min(Start.Restarts, 2) }).Solve(few, rank, cancellationToken))
                .R2 > NoiselessR2
        )
        {
            return new(null, rank, true, 0);
        }

        BinnedEnvelopes data = BinnedEnvelopes.Of(envelopes.Data, BinsInHalfLife);
        bool hasFloor = envelopes.AreAmplitudesOfRawEmg;
        GammaModel model = Begin(data, rank, cancellationToken);
        for (int iteration = 0; iteration < TrialIterations; iteration++)
        {
            Step(model, leastShare: 0, hasFloor);
        }

        // Where drives rest, refusing their small values for a while frees a start in which one echoes another, and costs little fit.
        if (model.LeavesOnlyNoise && model.RestingShare() > LeastRestingShare)
        {
            GammaModel thinned = model.Copy();
            for (int left = ThinningIterations; left > 0; left--)
            {
                Step(thinned, FirstLeastShare * (left - 1) / ThinningIterations, hasFloor);
            }

            model = thinned.Misfit() < MostThinningCost * model.Misfit() ? thinned : model;
        }

        for (int iteration = 1; ; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            bool isSettled = Step(model, leastShare: 0, hasFloor) < SettledRad;
            if (isSettled || iteration == MostIterations)
            {
                return new(model, rank, isSettled, iteration);
            }
        }
    }

    private static double Step(GammaModel model, double leastShare, bool hasFloor)
    {
        model.FitDrives(
            (_, wanted, precision) => Rest(wanted, precision, model.LeavesOnlyNoise ? LeastDeviations : 0, leastShare)
        );
        return model.FitMuscles(hasFloor);
    }

    /// <summary>A drive that is free to follow the noise lets the weights spread outwards, so one within the noise is put at zero.</summary>
    private static void Rest(double[] wanted, double[] precision, double leastDeviations, double leastShare)
    {
        double least = leastShare > 0 ? leastShare * Stats.Quantile(Stats.Sorted(wanted), 0.98) : 0;
        for (int bin = 0; bin < wanted.Length; bin++)
        {
            wanted[bin] =
                wanted[bin] > least && wanted[bin] * wanted[bin] * precision[bin] > leastDeviations * leastDeviations
                    ? wanted[bin]
                    : 0;
        }
    }

    /// <summary>Least squares on what each muscle has above its resting level.</summary>
    private GammaModel Begin(BinnedEnvelopes data, int rank, CancellationToken cancellationToken)
    {
        int[] filled = data.Filled();
        double[][] rows = [.. data.Rows.Select(row => Vectors.Pick(row, filled))];
        double[] lows = [.. rows.Select(row => Stats.Quantile(Stats.Sorted(row), RestingQuantile))],
            means = [.. rows.Select(row => Stats.Mean(row))];

        // The levels must leave a mean that the synergies span, or one of them would be spent on it.
        double[] above = Vectors.Combine([means, lows], [1, -1]);
        var principal = new PrincipalAxes(rows);
        double[][] axes = principal.Directions[..rank];
        double[] rests =
        [
            .. Vectors
                .Combine([means, .. axes], [1, .. axes.Select(axis => -Vectors.Dot(axis, above))])
                .Select(level => Math.Max(0, level)),
        ];

        // With no gap after the last synergy, the misfit is more than noise, and a weak synergy may show only in the mean.
        bool leavesOnlyNoise =
            rank < rows.Length && principal.Variances[rank - 1] > LeastGap * principal.Variances[rank];
        rests = leavesOnlyNoise ? rests : new double[rests.Length];
        Components start = Start.Solve(
            [.. data.Rows.Zip(rests, (row, rest) => Array.ConvertAll(row, value => Math.Max(0, value - rest)))],
            rank,
            cancellationToken
        );
        return new(data, start.Weights, start.Drives, rests, new double[rests.Length], leavesOnlyNoise);
    }
}

/// <summary>A fit on bins; it has no model if the data have no noise.</summary>
internal sealed record GammaFit(GammaModel? Model, int Rank, bool Converged, int Iterations);
