using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// Maximum-likelihood factor analysis, in which each muscle has a variance of its own beside what it shares. The
/// drives are Bartlett's scores, and each synergy's largest weight is positive.
/// </summary>
public sealed record FactorAnalysis : IExtractionMethod, IDescribedMethod
{
    // The usual bound on an own variance, as in R's factanal.
    private const double LeastPlausibleOwnShare = 0.005;

    // Where the median muscle has less than this to itself, the data are all but exact and small shares are no sign.
    private const double LeastNoisyOwnShare = 0.05;

    // Shorter loadings are rounding, and no factor.
    private const double LeastLoading = 1e-4;

    /// <inheritdoc/>
    public string Name => "factor-analysis";

    /// <summary>The rotation. Choose promax where the drives are correlated.</summary>
    public FactorRotation Rotation { get; init; }

    string IDescribedMethod.Description =>
        $"maximum-likelihood factor analysis, with {SettingKeys.NameOf(Rotation)} rotation "
        + "(Kaiser's normalisation) and Bartlett's scores";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        RankRange.Check(envelopes, rank);
        double[][] rows = envelopes.Data.Rows;
        CommonFactors model = Fit(Correlations.Standardized(rows), rank, cancellationToken);
        double[] ownShares = Vectors.Shifted(model.OwnVariances, -CommonFactors.LeastOwnVariance);
        double[] deviations = Array.ConvertAll(rows, row => Stats.StandardDeviation(row));
        double[][] shared = Rotated([.. model.Loadings.Where(loadings => Vectors.Length(loadings) > LeastLoading)]);
        double[][] all = [.. shared, .. LoneFactors(ownShares, rank - shared.Length)];
        double[][] weights = [.. all.Select(loadings => Vectors.Product(loadings, deviations))];
        var components = new Components(weights, Scores(rows, weights, model.OwnVariances, deviations))
        {
            Means = RowWise.Means(rows),
            Converged = model.IsSettled,
            Iterations = model.Iterations,
            Warnings = [.. Doubts(envelopes, rank, shared.Length, ownShares)],
        };
        return new(envelopes, components.WithSignsFixed(bySkew: false)) { OwnVarianceShares = ownShares };
    }

    internal static FactorAnalysis From(AnalysisSettings settings, long _) =>
        new() { Rotation = settings.Rotation ?? FactorRotation.Varimax };

    /// <summary>Each rank starts from the one below too, since the likelihood can have several peaks.</summary>
    private static CommonFactors Fit(double[][] standardized, int rank, CancellationToken cancellationToken)
    {
        double[][] products = RowWise.Pairwise(standardized, standardized, (one, other) => Vectors.Dot(one, other));
        Matrix<double> correlations = Matrix<double>.Build.DenseOfRowArrays(products) / standardized[0].Length;
        correlations.SetDiagonal(correlations.Diagonal() + CommonFactors.LeastOwnVariance);
        var model = CommonFactors.None(correlations);
        for (int count = 1; count <= rank; count++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            model = model.WithOneMore();
        }

        return model;
    }

    /// <summary>
    /// A muscle's own variance is as likely a factor that has that muscle alone. Where the data hold too few shared
    /// factors, the largest make up the number.
    /// </summary>
    private static IEnumerable<double[]> LoneFactors(double[] ownShares, int count)
    {
        foreach ((int muscle, double share) in ownShares.Index().OrderByDescending(each => each.Item).Take(count))
        {
            var loadings = new double[ownShares.Length];
            loadings[muscle] = Math.Sqrt(Math.Max(0, share));
            yield return loadings;
        }
    }

    /// <summary>Least squares, in which a muscle counts for less the more it has to itself.</summary>
    private static double[][] Scores(double[][] rows, double[][] weights, double[] ownVariances, double[] deviations)
    {
        static double TrustIn(double ownVariance, double deviation) =>
            deviation > 0 ? 1 / (deviation * Math.Sqrt(ownVariance)) : 0;

        double[] trusts = [.. ownVariances.Zip(deviations, TrustIn)];
        double[][] weighted = [.. weights.Select(column => Vectors.Product(column, trusts))];
        return LeastSquares.Drives(weighted, RowWise.Scaled(rows, trusts));
    }

    private static IEnumerable<string> Doubts(Envelopes envelopes, int rank, int foundCount, double[] ownShares)
    {
        int muscles = envelopes.MuscleCount;
        if (CommonFactors.DegreesOfFreedom(muscles, rank) < 0)
        {
            yield return $"The correlations of {Wording.Count(muscles, "channel")} are too few to fix "
                + $"{Wording.Count(rank, "factor")}, so other weights would fit as well. "
                + "Lower --rank, record more muscles, or use --method nmf.";
        }

        if (foundCount < rank)
        {
            yield return $"The muscles share only {Wording.Count(foundCount, "factor")}, and each of the rest is one muscle. "
                + "Lower --rank.";
        }

        string[] whole = [.. envelopes.Data.Channels.Where((_, muscle) => ownShares[muscle] < LeastPlausibleOwnShare)];
        if (whole.Length > 0 && Stats.Median(ownShares) > LeastNoisyOwnShare)
        {
            yield return $"The fit leaves {Wording.List(whole)} no variance of their own (a Heywood case), "
                + "so a factor may be one muscle alone. Try a lower --rank.";
        }
    }

    private double[][] Rotated(double[][] loadings)
    {
        if (loadings.Length < 2)
        {
            return loadings;
        }

        double[][] varimax = [.. VarimaxRotation.Of(loadings).Rotation.Select(mix => Vectors.Combine(loadings, mix))];
        return Rotation == FactorRotation.Promax ? Promax.Of(varimax) : varimax;
    }
}
