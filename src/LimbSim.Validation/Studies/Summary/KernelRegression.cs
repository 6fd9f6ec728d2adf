using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;
using Microsoft.ML.Transforms;

namespace LimbSim.Validation;

/// <summary>One point of a regression, in the form that Microsoft.ML reads.</summary>
internal sealed class RegressionPoint
{
    public float[] Features { get; set; } = [];

    public float Label { get; set; }
}

/// <summary>Ridge regression on random features of a Gaussian kernel, which let a linear trainer bend.</summary>
internal sealed class KernelRegression
{
    private const int Seed = 1;
    private const int KernelFeatures = 200;
    private const float KernelGamma = 0.5f;
    private const float Ridge = 0.02f;
    private const int MostIterations = 300;
    private const float Tolerance = 1e-3f;
    private const string MappedColumn = "Mapped";

    private readonly MLContext context = new(Seed);
    private readonly SchemaDefinition schema = SchemaDefinition.Create(typeof(RegressionPoint));
    private readonly TransformerChain<RegressionPredictionTransformer<LinearRegressionModelParameters>> model;

    public KernelRegression(RegressionPoint[] training)
    {
        var featuresType = new VectorDataViewType(NumberDataViewType.Single, training[0].Features.Length);
        schema[nameof(RegressionPoint.Features)].ColumnType = featuresType;
        ApproximatedKernelMappingEstimator kernelMap = context.Transforms.ApproximatedKernelMap(
            MappedColumn,
            nameof(RegressionPoint.Features),
            KernelFeatures,
            useCosAndSinBases: true,
            new GaussianKernel(KernelGamma),
            Seed
        );

        // One thread and no shuffling keep the fit the same every time.
        var options = new SdcaRegressionTrainer.Options
        {
            FeatureColumnName = MappedColumn,
            NumberOfThreads = 1,
            Shuffle = false,
            L1Regularization = 0,
            L2Regularization = Ridge / training.Length,
            MaximumNumberOfIterations = MostIterations,
            ConvergenceTolerance = Tolerance,
        };
        SdcaRegressionTrainer trainer = context.Regression.Trainers.Sdca(options);
        model = kernelMap.AppendCacheCheckpoint(context).Append(trainer).Fit(Load(training));
    }

    /// <summary>The sum of the squared errors of its predictions.</summary>
    public double SquaredError(RegressionPoint[] points)
    {
        IEnumerable<float> predictions = model.Transform(Load(points)).GetColumn<float>("Score");
        return predictions.Zip(points, (predicted, point) => Math.Pow(predicted - point.Label, 2)).Sum();
    }

    private IDataView Load(RegressionPoint[] points) => context.Data.LoadFromEnumerable(points, schema);
}
