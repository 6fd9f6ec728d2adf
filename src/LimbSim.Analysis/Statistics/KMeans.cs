using System.Numerics.Tensors;
using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

namespace LimbSim.Analysis;

/// <summary>k-means by Microsoft.ML: the tightest of several k-means++ starts.</summary>
internal static class KMeans
{
    private const int Starts = 10;

    /// <summary>There must be at least <paramref name="count"/> distinct points.</summary>
    public static double[][] Centers(double[][] points, int count, long seed)
    {
        var context = new MLContext(new RandomStream(seed, "k-means").Below(int.MaxValue));
        var schema = SchemaDefinition.Create(typeof(Point));
        schema[nameof(Point.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, points[0].Length);
        IDataView data = context.Data.LoadFromEnumerable(
            points.Select(point => new Point { Features = [.. point.Select(value => (float)value)] }).ToArray(),
            schema
        );

        // With more threads the centres depend on their number.
        var options = new KMeansTrainer.Options
        {
            NumberOfClusters = count,
            NumberOfThreads = 1,
            InitializationAlgorithm = KMeansTrainer.InitializationAlgorithm.KMeansPlusPlus,
        };
        return Enumerable
            .Range(0, Starts)
            .Select(_ =>
            {
                VBuffer<float>[] centers = [];
                context
                    .Clustering.Trainers.KMeans(options)
                    .Fit(data)
                    .Model.GetClusterCentroids(ref centers, out int found);
                return centers[..found]
                    .Select(center => center.DenseValues().Select(value => (double)value).ToArray())
                    .ToArray();
            })
            .MinBy(centers => points.Sum(point => Math.Pow(centers.Min(center => Distance(point, center)), 2)))!;
    }

    public static double Distance(double[] first, double[] second) => TensorPrimitives.Distance<double>(first, second);

    private sealed class Point
    {
        public float[] Features { get; set; } = [];
    }
}
