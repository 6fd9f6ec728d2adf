namespace LimbSim.Analysis;

/// <summary>Fits a <see cref="GammaModel"/> whose drives may take any form, starting from least squares.</summary>
internal static class GammaSolver
{
    private const double BinsInHalfLife = 2;

    // Noise is looked for in a quick least-squares fit.
    private const int ProbeSamples = 2048;
    private const int ProbeStarts = 2;
    private const double NoiselessR2 = 1 - 1e-5;

    private const double RestingQuantile = 0.05;

    // The misfit is only noise if the last synergy's principal variance is this many times the next.
    private const double LeastVarianceGap = 3;

    // A drive within this many standard errors of zero is put there.
    private const double LeastDeviations = 2.5;

    // Thinning refuses values below a share of a drive's peak, and the share falls to nothing as it goes.
    private const int IterationsBeforeThinning = 3;
    private const int ThinningIterations = 15;
    private const double LeastRestingShareToThin = 0.3;
    private const double FirstThinningShare = 0.15;
    private const double PeakQuantile = 0.98;
    private const double MostThinningCost = 1.4;

    private const double SettledRad = 5e-4;
    private const int MostIterations = 200;

    public static GammaFit Fit(Envelopes envelopes, int rank, Nmf start, CancellationToken cancellationToken)
    {
        RankRange.Check(envelopes, rank);
        Nmf.CheckNonNegative(envelopes.Data);
        if (IsNoiseless(envelopes.Data.Rows, rank, start, cancellationToken))
        {
            return new(Model: null, rank, Converged: true, Iterations: 0);
        }

        bool hasFloor = envelopes.AreAmplitudesOfRawEmg;
        GammaModel model = Begin(BinnedEnvelopes.Of(envelopes.Data, BinsInHalfLife), rank, start, cancellationToken);
        for (int iteration = 0; iteration < IterationsBeforeThinning; iteration++)
        {
            Step(model, leastShareOfPeak: 0, hasFloor);
        }

        model = ThinnedIfCheap(model, hasFloor);
        for (int iteration = 1; iteration <= MostIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Step(model, leastShareOfPeak: 0, hasFloor) < SettledRad)
            {
                return new(model, rank, Converged: true, iteration);
            }
        }

        return new(model, rank, Converged: false, MostIterations);
    }

    private static bool IsNoiseless(double[][] rows, int rank, Nmf start, CancellationToken cancellationToken)
    {
        double[][] few = Subsample.Of(rows, ProbeSamples, start.Seed);
        Components probe = start.WithAtMost(ProbeStarts).Solve(few, rank, cancellationToken);
        return FitQuality.Of(few, probe).R2 > NoiselessR2;
    }

    /// <summary>Least squares on what each muscle has above its resting level.</summary>
    private static GammaModel Begin(BinnedEnvelopes data, int rank, Nmf start, CancellationToken cancellationToken)
    {
        double[][] rows = RowWise.Pick(data.Rows, data.Filled());
        var principal = new PrincipalAxes(rows);

        // With no gap after the last synergy, the misfit is more than noise, and a weak synergy may show only in the
        // mean.
        double[] variances = principal.Variances;
        bool leavesOnlyNoise = rank < rows.Length && variances[rank - 1] > LeastVarianceGap * variances[rank];
        double[] baselines = leavesOnlyNoise ? RestingLevels(rows, principal, rank) : new double[rows.Length];

        Components found = start.Solve([.. data.Rows.Zip(baselines, PartAbove)], rank, cancellationToken);
        return new(data, found.Weights, found.Drives, baselines, floors: new double[rows.Length], leavesOnlyNoise);
    }

    /// <summary>
    /// Near each muscle's lowest values. The levels must leave a mean that the leading axes span, or a synergy would be
    /// spent on it.
    /// </summary>
    private static double[] RestingLevels(double[][] rows, PrincipalAxes principal, int rank)
    {
        double[] lows = [.. rows.Select(row => Stats.Quantile(Stats.Sorted(row), RestingQuantile))];
        double[] meansAboveLows = Vectors.Combine([principal.Means, lows], [1, -1]);
        double[] levels = [.. principal.Means];
        foreach (double[] axis in principal.Directions[..rank])
        {
            Vectors.AddScaled(levels, axis, -Vectors.Dot(axis, meansAboveLows));
        }

        return PartAbove(levels, 0);
    }

    private static double[] PartAbove(double[] values, double level) =>
        Array.ConvertAll(values, value => Math.Max(0, value - level));

    /// <summary>
    /// Where drives rest, refusing their small values for a while frees a start in which one echoes another, and costs
    /// little fit.
    /// </summary>
    private static GammaModel ThinnedIfCheap(GammaModel model, bool hasFloor)
    {
        bool drivesRest = model.LeavesOnlyNoise && model.RestingShare() > LeastRestingShareToThin;
        if (!drivesRest)
        {
            return model;
        }

        GammaModel thinned = model.Copy();
        for (int stepsLeft = ThinningIterations - 1; stepsLeft >= 0; stepsLeft--)
        {
            Step(thinned, FirstThinningShare * stepsLeft / ThinningIterations, hasFloor);
        }

        return thinned.Misfit() < MostThinningCost * model.Misfit() ? thinned : model;
    }

    /// <summary>Fits the drives and then the muscles. Returns the largest turn of a synergy, in radians.</summary>
    private static double Step(GammaModel model, double leastShareOfPeak, bool hasFloor)
    {
        double leastDeviations = model.LeavesOnlyNoise ? LeastDeviations : 0;
        model.FitDrives(
            (_, wanted, precision) => ZeroSmallValues(wanted, precision, leastDeviations, leastShareOfPeak)
        );
        return model.FitMuscles(hasFloor);
    }

    /// <summary>
    /// A drive that is free to follow the noise lets the weights spread outwards, so one within the noise is put at
    /// zero.
    /// </summary>
    private static void ZeroSmallValues(
        double[] drive,
        double[] precision,
        double leastDeviations,
        double leastShareOfPeak
    )
    {
        double least = leastShareOfPeak > 0 ? leastShareOfPeak * Stats.Quantile(Stats.Sorted(drive), PeakQuantile) : 0;
        for (int bin = 0; bin < drive.Length; bin++)
        {
            double value = drive[bin];
            bool standsOut = value > least && value * value * precision[bin] > leastDeviations * leastDeviations;
            drive[bin] = standsOut ? value : 0;
        }
    }
}
