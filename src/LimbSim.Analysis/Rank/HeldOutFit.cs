namespace LimbSim.Analysis;

/// <summary>How well the weights that a method finds in some samples fit others.</summary>
internal sealed class HeldOutFit
{
    private readonly IExtractionMethod method;
    private readonly CancellationToken cancellation;
    private readonly Envelopes fitted;
    private readonly double[][] heldOut;
    private readonly Lazy<Components?> nested;

    public HeldOutFit(RankSearch search, double[][] rows, int[] fittedSamples, int[] heldOutSamples)
    {
        Recording data = search.Envelopes.Data;
        Clock clock = data.Clock.IsInSeconds
            ? Clock.At([.. fittedSamples.Select(sample => data.Clock[sample])])
            : Clock.Counted(fittedSamples.Length);
        (method, cancellation) = ((search.Method as IRoughMethod)?.Rough ?? search.Method, search.Job.Cancellation);

        // The mean over the splits does the work of restarts.
        method = method is Nmf nmf ? nmf with { Restarts = Math.Min(nmf.Restarts, 2) } : method;
        fitted = new(
            data.With([.. rows.Select(row => Vectors.Pick(row, fittedSamples))], clock),
            [.. search.Envelopes.Scales],
            new()
        );
        heldOut = [.. rows.Select(row => Vectors.Pick(row, heldOutSamples))];
        nested = new(() => (method as INestedMethod)?.Decompose(fitted, cancellation));
    }

    /// <summary>R² of the held-out samples, about each muscle's mean.</summary>
    public double R2At(int rank)
    {
        (double[][] weights, double[] offsets) = ModelAt(rank);
        double[][] rows = [.. heldOut.Select((row, muscle) => Vectors.Shifted(row, -offsets[muscle]))];

        // A model with a constant for each muscle has signed drives, even where its weights happen to be positive.
        bool isNonNegative = offsets.All(offset => offset == 0) && weights.All(column => column.Min() >= 0);
        return FitQuality
            .Of(
                rows,
                new(
                    weights,
                    isNonNegative ? LeastSquares.NonNegativeDrives(weights, rows) : LeastSquares.Drives(weights, rows)
                )
            )
            .R2;
    }

    private (double[][] Weights, double[] Offsets) ModelAt(int rank)
    {
        if (nested.Value is { } all)
        {
            Components leading = all.Leading(Math.Min(rank, all.Weights.Length));
            return (leading.Weights, leading.Offsets());
        }

        Extraction found = method.Extract(fitted, rank, cancellation);
        return (found.NormalizedWeights.Columns, [.. found.Offsets]);
    }
}
