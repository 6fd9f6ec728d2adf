namespace LimbSim.Analysis;

/// <summary>
/// Principal components across movements of equal length, each a waveform for every muscle (Klein Breteler et al. 2007). They are the
/// result's <see cref="SynergySet.Patterns"/>, and the fit is theirs. Its weights and drives are the nearest synchronous synergy to each.
/// </summary>
public sealed record TemporalPca : IExtractionMethod, IDescribedMethod, IShapedMethod
{
    // The covariance has a row and a column for each movement, and is decomposed whole.
    private const int MostMovements = 1000;

    /// <inheritdoc/>
    public string Name => "temporal-pca";

    ModelShape IShapedMethod.Shape => new PatternPerMovement();

    string IDescribedMethod.Description =>
        "principal component analysis of the covariance between movements, each with its muscles' waveforms laid end to end";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(envelopes);
        cancellationToken.ThrowIfCancellationRequested();
        int points = PointsOf(envelopes),
            movements = envelopes.Episodes.Count;
        if (rank < 1 || rank > movements)
        {
            throw InputException.ForKey(
                "analysis.rank",
                $"is {rank}, and {envelopes.Data.Source} has {Wording.Count(movements, "movement")}. Give a rank from 1 to {movements}."
            );
        }

        var axes = new TemporalAxes(envelopes.Data.Rows, points);
        double[][][] patterns =
        [
            .. axes
                .Patterns.Take(rank)
                .Select(pattern =>
                    pattern.Select((waveform, muscle) => Vectors.Scaled(waveform, envelopes.Scales[muscle])).ToArray()
                ),
        ];
        (double[] Weights, double[] Course)[] nearest = [.. patterns.Select(TemporalPatterns.NearestSynchronous)];
        Components synchronous = new(
            [
                .. nearest.Select(each =>
                    each.Weights.Zip(envelopes.Scales, (weight, scale) => weight / scale).ToArray()
                ),
            ],
            [
                .. nearest.Select(
                    (each, i) =>
                        TemporalPatterns.Flat(
                            axes.Coefficients[i].Select(coefficient => Vectors.Scaled(each.Course, coefficient))
                        )
                ),
            ]
        )
        {
            Means = [.. envelopes.Data.Rows.Select(row => Stats.Mean(row))],
        };
        return new(
            envelopes,
            synchronous,
            FitQuality.Of(envelopes.Data.Rows, axes.Reconstruction(rank), rank),
            new(envelopes.Data.Channels, [.. patterns.Select(TemporalPatterns.Unit)])
        );
    }

    private static int PointsOf(Envelopes envelopes) =>
        envelopes.Episodes switch
        {
            { Count: > MostMovements } all => throw InputException.At(
                envelopes.Data.Source,
                $"it has {all.Count} movements, and temporal-pca takes at most {MostMovements}. Choose some with --cycles."
            ),
            [var first, _, ..] all when all.All(episode => episode.Count == first.Count) => first.Count,
            _ => throw InputException.At(
                envelopes.Data.Source,
                $"temporal-pca needs two or more movements of equal length. Pass --events with a mark at the start of each cycle, or use --recipe klein-breteler on trials."
            ),
        };

    /// <summary>A synergy is a waveform for every muscle, scaled once in each movement.</summary>
    private sealed class PatternPerMovement : ModelShape
    {
        public override bool IsSynchronous => false;

        public override int MostRank(Envelopes envelopes) => envelopes.Episodes.Count;

        public override void CheckForRule(Envelopes envelopes, string methodName)
        {
            _ = PointsOf(envelopes);
            int movements = envelopes.Episodes.Count;
            if (movements < Synchronous.MostRank(envelopes))
            {
                throw InputException.ForKey(
                    "analysis.rank",
                    $"is a rule, and {methodName} has too few movements here for one: fewer than the muscles. Give a rank from 1 to {movements}."
                );
            }
        }
    }
}
