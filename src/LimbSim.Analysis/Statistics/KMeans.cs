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
        IDataView data = Load(context, points);

        // With more threads the centres depend on their number.
        var options = new KMeansTrainer.Options
        {
            NumberOfClusters = count,
            NumberOfThreads = 1,
            InitializationAlgorithm = KMeansTrainer.InitializationAlgorithm.KMeansPlusPlus,
        };
        IEnumerable<double[][]> starts = Enumerable.Range(0, Starts).Select(_ => Train(context, options, data));
        return starts.MinBy(centers => Inertia(points, centers))!;
    }

    public static double Distance(double[] first, double[] second) => TensorPrimitives.Distance<double>(first, second);

    private static IDataView Load(MLContext context, double[][] points)
    {
        var schema = SchemaDefinition.Create(typeof(Point));
        schema[nameof(Point.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, points[0].Length);
        return context.Data.LoadFromEnumerable(Array.ConvertAll(points, ToPoint), schema);
    }

    /// <summary>Each call draws a new start from the context's seed.</summary>
    private static double[][] Train(MLContext context, KMeansTrainer.Options options, IDataView data)
    {
        KMeansModelParameters model = context.Clustering.Trainers.KMeans(options).Fit(data).Model;
        VBuffer<float>[] centers = [];
        model.GetClusterCentroids(ref centers, out int found);
        return Array.ConvertAll(centers[..found], ToDoubles);
    }

    /// <summary>The sum of the points' squared distances to their nearest centres.</summary>
    private static double Inertia(double[][] points, double[][] centers) =>
        points.Sum(point => Math.Pow(DistanceToNearest(point, centers), 2));

    private static double DistanceToNearest(double[] point, double[][] centers) =>
        centers.Min(center => Distance(point, center));

    private static Point ToPoint(double[] values) => new() { Features = [.. values.Select(value => (float)value)] };

    private static double[] ToDoubles(VBuffer<float> center) =>
        [.. center.DenseValues().Select(value => (double)value)];

    private sealed class Point
    {
        public float[] Features { get; set; } = [];
    }
}
