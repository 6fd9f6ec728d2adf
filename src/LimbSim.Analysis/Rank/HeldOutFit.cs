namespace LimbSim.Analysis;

/// <summary>How well the weights that a method finds in some samples fit others.</summary>
internal sealed class HeldOutFit
{
    // The mean over the splits does the work of restarts.
    private const int MostStarts = 2;

    private readonly IExtractionMethod method;
    private readonly CancellationToken cancellation;
    private readonly Envelopes fitted;
    private readonly double[][] heldOut;
    private readonly Lazy<Components?> nested;

    public HeldOutFit(RankSearch search, double[][] rows, int[] fittedSamples, int[] heldOutSamples)
    {
        method = (search.Method as IRoughMethod)?.Rough(MostStarts) ?? search.Method;
        cancellation = search.Job.Cancellation;
        Recording data = search.Envelopes.Data;
        Clock clock = data.Clock.IsInSeconds
            ? Clock.At([.. fittedSamples.Select(sample => data.Clock[sample])])
            : Clock.Counted(fittedSamples.Length);
        fitted = new(data.With(RowWise.Pick(rows, fittedSamples), clock), [.. search.Envelopes.Scales], new());
        heldOut = RowWise.Pick(rows, heldOutSamples);
        nested = new(() => (method as INestedMethod)?.Decompose(fitted, cancellation));
    }

    /// <summary>R² of the held-out samples, about each muscle's mean.</summary>
    public double R2At(int rank)
    {
        (double[][] weights, double[] offsets) = ModelAt(rank);
        double[][] rows = [.. heldOut.Select((row, muscle) => Vectors.Shifted(row, -offsets[muscle]))];

        // A model with a constant for each muscle has signed drives, even where its weights happen to be positive.
        bool isNonNegative = offsets.All(offset => offset == 0) && weights.All(column => column.Min() >= 0);
        double[][] drives = isNonNegative
            ? LeastSquares.NonNegativeDrives(weights, rows)
            : LeastSquares.Drives(weights, rows);
        return FitQuality.Of(rows, new Components(weights, drives)).R2;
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
