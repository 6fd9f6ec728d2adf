using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// The drives that an <see cref="OwnActivityModel"/> expects under given weights. Unlike those of least squares, they
/// leave out a burst that only one muscle shows.
/// </summary>
internal static class SharedDrives
{
    private const int Iterations = 16;

    // Bounds the memory. A longer record is taken in equal parts.
    private const int MostSamplesAtOnce = 1 << 15;

    /// <summary>One array a synergy, none below zero. The weights and baselines are in the rows' scale.</summary>
    public static double[][] Of(
        double[][] rows,
        double[][] weights,
        double[] baselines,
        CancellationToken cancellationToken
    )
    {
        // The model wants muscles and drives whose root mean squares are near 1.
        double[] muscleFactors = [.. rows.Select(row => 1 / SizeOf(row))];
        double[][] aboveRest = [.. rows.Zip(baselines, (row, level) => Vectors.Shifted(row, -level))];
        double[] driveSizes = [.. LeastSquares.NonNegativeDrives(weights, aboveRest).Select(SizeOf)];
        double[][] unitRows = RowWise.Scaled(rows, muscleFactors);
        double[][] sized = RowWise.Scaled(weights, driveSizes);
        double[][] unitWeights = [.. sized.Select(synergy => Vectors.Product(synergy, muscleFactors))];
        double[] unitBaselines = Vectors.Product(baselines, muscleFactors);

        int count = rows[0].Length;
        int parts = ((count - 1) / MostSamplesAtOnce) + 1;
        double[][] drives = RowWise.Zeros(weights.Length, count);
        foreach (int[] samples in Enumerable.Range(0, count).Chunk(((count - 1) / parts) + 1))
        {
            double[][] part = RowWise.Pick(unitRows, OwnActivityModel.Padded(samples));
            var model = new OwnActivityModel(part, unitWeights, unitBaselines);
            for (int iteration = 0; iteration < Iterations; iteration++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                model.Infer();
            }

            foreach ((double[] found, double[] drive) in model.Drives.Zip(drives))
            {
                TensorPrimitives.Max(found.AsSpan(..samples.Length), 0, drive.AsSpan(samples[0], samples.Length));
            }
        }

        return RowWise.Scaled(drives, driveSizes);
    }

    private static double SizeOf(double[] row) => Stats.Rms(row) is > 0 and var rms ? rms : 1;
}
