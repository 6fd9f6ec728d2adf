namespace LimbSim.Analysis;

/// <summary>
/// Fits synergies whose drives may take any form. It allows for what each muscle has alone, as far as held-out muscles
/// show that the record can tell that from what muscles share.
/// </summary>
internal static class GammaSolver
{
    private const double BinsInHalfLife = 2;

    // Noise is looked for in a quick least-squares fit.
    private const int ProbeSamples = 2048;
    private const int ProbeStarts = 2;
    private const double NoiselessR2 = 1 - 1e-5;

    // About the plain fit's own bias, 4°. Where the full model is as doubtful as this, the two count equally.
    private const double EvenDoubtRad = 0.07;
    private const double SwitchSteepness = 4;
    private const double LeastPlainShare = 0.02;

    // Errors that recur are correlated between muscles, and pass for shared activity. That can treble the error.
    private const double FullRecurrence = 1.7;

    // Held-out errors with less memory than this are only noise.
    private const double MostMemoryOfNoise = 0.1;

    public static GammaFit Fit(Envelopes envelopes, int rank, Nmf start, CancellationToken cancellationToken)
    {
        RankRange.Check(envelopes, rank);
        Nmf.CheckNonNegative(envelopes.Data);
        if (IsNoiseless(envelopes.Data.Rows, rank, start, cancellationToken))
        {
            return new(Model: null, rank, Converged: true, Iterations: 0);
        }

        BinSample sample = BinSample.Of(envelopes.Data);
        BinnedEnvelopes bins = BinnedEnvelopes.Of(envelopes.Data, BinsInHalfLife);
        OwnActivityFit full = OwnActivityFit.Of(sample.Rows, rank, sample.HalfLifeBins, start, cancellationToken);
        double[][] weights = RowWise.Units(full.Weights);
        double plainShare = PlainShare(full.Check);
        if (plainShare > 0)
        {
            weights = Blend(weights, PlainWeights(sample.Rows, bins.Sizes, rank, start, cancellationToken), plainShare);
        }

        double[] baselines = Vectors.Scaled(full.Baselines, 1 - plainShare);
        bool fellBack = plainShare > 0.5;
        bool errorsAreNoise = !fellBack && full.Check.Memory < MostMemoryOfNoise;
        bool leavesOnlyNoise = errorsAreNoise && plainShare == 0;
        GammaModel model = GammaModel.Fitted(bins, weights, baselines, new double[baselines.Length], leavesOnlyNoise);
        if (errorsAreNoise && envelopes.AreAmplitudesOfRawEmg)
        {
            model = FloorFit.IfSound(model, sample.Rows, full.Check.OwnPower, cancellationToken) ?? model;
        }

        return new(model, rank, full.Converged || fellBack, full.Iterations)
        {
            Check = full.Check,
            FellBack = fellBack,
        };
    }

    private static bool IsNoiseless(double[][] rows, int rank, Nmf start, CancellationToken cancellationToken)
    {
        double[][] few = Subsample.Of(rows, ProbeSamples, start.Seed);
        Components probe = start.WithAtMost(ProbeStarts).Solve(few, rank, cancellationToken);
        return FitQuality.Of(few, probe).R2 > NoiselessR2;
    }

    /// <summary>A smooth switch, so that two records that are nearly alike get nearly the same synergies.</summary>
    private static double PlainShare(HeldOutCheck check)
    {
        double recurrence = Math.Clamp(check.Recurrence, 1, FullRecurrence);
        double doubtRad = check.StandardErrorRad * recurrence * recurrence;
        double odds = Math.Pow(doubtRad / EvenDoubtRad, SwitchSteepness);
        double share = double.IsFinite(odds) ? odds / (1 + odds) : 1;
        return share < LeastPlainShare ? 0 : share;
    }

    /// <summary>It starts from least squares in the envelopes' own scale, as plain NMF does.</summary>
    private static double[][] PlainWeights(
        double[][] rows,
        double[] sizes,
        int rank,
        Nmf start,
        CancellationToken cancellationToken
    )
    {
        double[] reciprocals = [.. sizes.Select(size => 1 / size)];
        double[][] found = start.Solve(RowWise.Scaled(rows, sizes), rank, cancellationToken).Weights;
        double[][] first = [.. found.Select(synergy => Vectors.Product(synergy, reciprocals))];
        return RowWise.Units(PlainGamma.Weights(rows, first, cancellationToken));
    }

    /// <summary>Moves each synergy this share of the way to its partner. All are of unit length.</summary>
    private static double[][] Blend(double[][] from, double[][] to, double share)
    {
        double[][] cosines = RowWise.Pairwise(from, to, (first, second) => Vectors.Cosine(first, second));
        (int Row, int Column)[] pairs = Assignment.Best(cosines);
        return [.. pairs.Select(pair => Vectors.Combine([from[pair.Row], to[pair.Column]], [1 - share, share]))];
    }
}
