using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;
using Microsoft.ML.Transforms;

namespace LimbSim.Validation;

/// <summary>How well a regression predicts points that it never saw, and how much of that is lost when each factor is shuffled.</summary>
internal sealed record FactorImportance(double HeldOutR2, double[] LostR2)
{
    public const int Folds = 5,
        LeastPoints = 20;

    private const int MostPoints = 4000,
        KernelFeatures = 200,
        Shuffles = 3;

    /// <summary>Null if there are too few points, or the target never changes. <paramref name="groups"/> keeps near-copies in one fold.</summary>
    public static FactorImportance? Of(double[][] points, double[] targets, int[] groups)
    {
        int[] usable = [.. Enumerable.Range(0, points.Length).Where(i => double.IsFinite(targets[i])).Take(MostPoints)];
        double[] y = Vectors.Pick(targets, usable);
        if (usable.DistinctBy(i => groups[i]).Count() < LeastPoints || Stats.IsFlat(y))
        {
            return null;
        }

        y = Vectors.Scaled(Stats.Centered(y), 1 / Stats.StandardDeviation(y));
        Point[] all =
        [
            .. usable.Select(
                (i, row) => new Point { Features = [.. points[i].Select(value => (float)value)], Label = (float)y[row] }
            ),
        ];
        var random = new RandomStream(1, "importance");
        var errors = new double[1 + points[0].Length];
        foreach (
            IGrouping<int, int> fold in Enumerable.Range(0, all.Length).GroupBy(row => groups[usable[row]] % Folds)
        )
        {
            Point[] held = [.. fold.Select(row => all[row])];
            Func<Point[], double> squaredError = Fit([.. all.Except(held)]);
            errors[0] += squaredError(held);
            for (int factor = 0; factor < points[0].Length; factor++)
            {
                errors[factor + 1] += Enumerable
                    .Range(0, Shuffles)
                    .Average(_ => squaredError(Shuffled(held, factor, random)));
            }
        }

        return new(1 - (errors[0] / all.Length), [.. errors.Skip(1).Select(error => (error - errors[0]) / all.Length)]);
    }

    private static Point[] Shuffled(Point[] points, int factor, RandomStream random)
    {
        float[] column = [.. points.Select(point => point.Features[factor])];
        random.Shuffle(column);
        return
        [
            .. points.Select(
                (point, i) =>
                    new Point
                    {
                        Features = [.. point.Features[..factor], column[i], .. point.Features[(factor + 1)..]],
                        Label = point.Label,
                    }
            ),
        ];
    }

    /// <summary>A Gaussian kernel map lets a linear trainer bend. One thread and no shuffling keep the fit the same every time.</summary>
    private static Func<Point[], double> Fit(Point[] training)
    {
        var context = new MLContext(seed: 1);
        var schema = SchemaDefinition.Create(typeof(Point));
        schema[nameof(Point.Features)].ColumnType = new VectorDataViewType(
            NumberDataViewType.Single,
            training[0].Features.Length
        );
        var options = new SdcaRegressionTrainer.Options
        {
            FeatureColumnName = "Mapped",
            NumberOfThreads = 1,
            Shuffle = false,
            L1Regularization = 0,
            L2Regularization = 0.02f / training.Length,
            MaximumNumberOfIterations = 300,
            ConvergenceTolerance = 1e-3f,
        };
        var model = context
            .Transforms.ApproximatedKernelMap(
                "Mapped",
                nameof(Point.Features),
                KernelFeatures,
                useCosAndSinBases: true,
                new GaussianKernel(gamma: 0.5f),
                seed: 1
            )
            .AppendCacheCheckpoint(context)
            .Append(context.Regression.Trainers.Sdca(options))
            .Fit(context.Data.LoadFromEnumerable(training, schema));
        return points =>
            model
                .Transform(context.Data.LoadFromEnumerable(points, schema))
                .GetColumn<float>("Score")
                .Zip(points, (predicted, point) => Math.Pow(predicted - point.Label, 2))
                .Sum();
    }

    private sealed class Point
    {
        public float[] Features { get; set; } = [];

        public float Label { get; set; }
    }
}
