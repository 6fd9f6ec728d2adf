namespace LimbSim.Analysis;

/// <summary>
/// Principal components across movements of equal length, each a waveform for every muscle (Klein Breteler et al.
/// 2007). They are the result's <see cref="SynergySet.Patterns"/>, and the fit is theirs. Its weights and drives are
/// the nearest synchronous synergy to each.
/// </summary>
public sealed record TemporalPca : IExtractionMethod, IDescribedMethod, IShapedMethod
{
    // The covariance has a row and a column for each movement, and is decomposed whole.
    private const int MostMovements = 1000;

    /// <inheritdoc/>
    public string Name => "temporal-pca";

    ModelShape IShapedMethod.Shape => new PatternPerMovement();

    string IDescribedMethod.Description =>
        "principal component analysis of the covariance between movements, "
        + "each with its muscles' waveforms laid end to end";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(envelopes);
        cancellationToken.ThrowIfCancellationRequested();
        int points = PointsOf(envelopes);
        CheckRank(envelopes, rank);

        var axes = new TemporalAxes(envelopes.Data.Rows, points);
        double[][][] patterns = [.. axes.Patterns[..rank].Select(pattern => RowWise.Scaled(pattern, envelopes.Scales))];
        Components synchronous = NearestSynchronous(envelopes, patterns, axes.Coefficients);
        FitQuality fit = FitQuality.Of(envelopes.Data.Rows, axes.Reconstruction(rank), rank);
        var unitPatterns = new TemporalPatterns(envelopes.Data.Channels, [.. patterns.Select(TemporalPatterns.Unit)]);
        return new(envelopes, synchronous, fit, set => set.WithPatterns(unitPatterns));
    }

    /// <summary>The patterns are in the recording's scale, and the weights come back in the envelopes'.</summary>
    private static Components NearestSynchronous(Envelopes envelopes, double[][][] patterns, double[][] coefficients)
    {
        var weights = new double[patterns.Length][];
        var drives = new double[patterns.Length][];
        for (int i = 0; i < patterns.Length; i++)
        {
            (double[] nearest, double[] course) = TemporalPatterns.NearestSynchronous(patterns[i]);
            weights[i] = [.. nearest.Zip(envelopes.Scales, (weight, scale) => weight / scale)];
            drives[i] = RowWise.Joined(coefficients[i].Select(coefficient => Vectors.Scaled(course, coefficient)));
        }

        return new(weights, drives) { Means = RowWise.Means(envelopes.Data.Rows) };
    }

    private static void CheckRank(Envelopes envelopes, int rank)
    {
        int movements = envelopes.Episodes.Count;
        if (rank < 1 || rank > movements)
        {
            throw InputException.ForKey(
                "analysis.rank",
                $"is {rank}, and {envelopes.Data.Source} has {Wording.Count(movements, "movement")}. "
                    + $"Give a rank from 1 to {movements}."
            );
        }
    }

    /// <summary>The samples in each movement. Refuses movements that are too many, too few or unequal.</summary>
    private static int PointsOf(Envelopes envelopes)
    {
        IReadOnlyList<Episode> movements = envelopes.Episodes;
        if (movements.Count > MostMovements)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"it has {movements.Count} movements, and temporal-pca takes at most {MostMovements}. "
                    + $"Choose some with --cycles."
            );
        }

        if (movements.Count < 2 || movements.Any(movement => movement.Count != movements[0].Count))
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"temporal-pca needs two or more movements of equal length. "
                    + $"Pass --events with a mark at the start of each cycle, or use --recipe klein-breteler on trials."
            );
        }

        return movements[0].Count;
    }

    /// <summary>A synergy is a waveform for every muscle, scaled once in each movement.</summary>
    private sealed class PatternPerMovement : ModelShape
    {
        public override bool IsSynchronous => false;

        public override bool CanPredict => false;

        public override int MostRank(Envelopes envelopes) => envelopes.Episodes.Count;

        public override void CheckForRule(Envelopes envelopes, string methodName)
        {
            _ = PointsOf(envelopes);
            int movements = envelopes.Episodes.Count;
            if (movements < Synchronous.MostRank(envelopes))
            {
                throw InputException.ForKey(
                    "analysis.rank",
                    $"is a rule, and {methodName} has too few movements here for one: fewer than the muscles. "
                        + $"Give a rank from 1 to {movements}."
                );
            }
        }
    }
}
