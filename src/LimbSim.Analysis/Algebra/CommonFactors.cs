using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// Maximum-likelihood factor analysis of a correlation matrix: R ≈ L Lᵀ + Ψ, where the diagonal Ψ is what each variable
/// has to itself. For a given Ψ the best L is known from eigenvectors, so only Ψ is searched for. docs/rank.md derives
/// the step.
/// </summary>
internal sealed class CommonFactors
{
    /// <summary>
    /// No variable has less of its variance to itself. The matrix should have as much added to its diagonal.
    /// </summary>
    public const double LeastOwnVariance = 0.003;

    private const int MostIterations = 40;
    private const int MostHalvings = 8;
    private const double Tolerance = 1e-5;

    // With more parameters than correlations the Hessian is singular, and this keeps the step finite.
    private const double Damping = 1e-3;

    // In the logarithm of an own variance.
    private const double LongestStep = 2;

    private readonly Matrix<double> correlations;
    private readonly int count;
    private readonly double[] logOwn;

    // Of Ψ^-½ R Ψ^-½, largest first. The factors take the leading ones that exceed 1, and the rest should all be 1.
    private readonly double[] values;
    private readonly double[][] vectors;
    private readonly int taken;

    private CommonFactors(Matrix<double> correlations, int count, double[] logOwn)
    {
        this.correlations = correlations;
        this.count = count;
        this.logOwn = logOwn;
        double[] scales = Array.ConvertAll(logOwn, log => Math.Exp(-log / 2));
        (values, vectors) = SymmetricEigen.Of(correlations.MapIndexed((i, j, value) => value * scales[i] * scales[j]));
        taken = values.Take(count).Count(value => value > 1);
        Discrepancy = values.Skip(taken).Sum(value => value - Math.Log(value) - 1);
    }

    /// <summary>
    /// Twice the log likelihood, for one sample, by which the model falls short of the matrix itself.
    /// </summary>
    public double Discrepancy { get; }

    public double[] OwnVariances => Array.ConvertAll(logOwn, Math.Exp);

    /// <summary>Unrotated, one array a factor. There are fewer than were asked for if the rest would be zero.</summary>
    public double[][] Loadings
    {
        get
        {
            double[] sizes = Array.ConvertAll(OwnVariances, Math.Sqrt);
            double[] Of(int factor) =>
                Vectors.Scaled(Vectors.Product(vectors[factor], sizes), Math.Sqrt(values[factor] - 1));
            return [.. Enumerable.Range(0, taken).Select(Of)];
        }
    }

    /// <summary>The steps that the fit took.</summary>
    public int Iterations { get; private set; }

    /// <summary>Whether they ended because they no longer helped.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>The variance, in units of one variable's, along the weakest of the shared directions.</summary>
    public double WeakestSharedVariance
    {
        get
        {
            if (taken < count || count == 0)
            {
                return 0;
            }

            Matrix<double> loadings = Matrix<double>.Build.DenseOfRowArrays(Loadings);
            return SymmetricEigen.Of(loadings.TransposeAndMultiply(loadings)).Values[^1];
        }
    }

    /// <summary>The model with no factor, in which every variable is on its own.</summary>
    public static CommonFactors None(Matrix<double> correlations) =>
        new(correlations, 0, [.. correlations.Diagonal().Select(value => Math.Log(value))]);

    /// <summary>
    /// The correlations less the free parameters. Where that is not positive, the model can fit anything.
    /// </summary>
    public static int DegreesOfFreedom(int variables, int factors) =>
        (((variables - factors) * (variables - factors)) - variables - factors) / 2;

    /// <summary>
    /// The better of two fits: one from this model's own variances, and one from Jöreskog's usual start.
    /// </summary>
    public CommonFactors WithOneMore()
    {
        double share = 1 - (0.5 * (count + 1) / logOwn.Length);
        double[] usual =
        [
            .. correlations.Inverse().Diagonal().Select(precision => Bounded(Math.Log(share / precision))),
        ];
        CommonFactors fromUsual = new CommonFactors(correlations, count + 1, usual).Settled();
        CommonFactors fromThis = new CommonFactors(correlations, count + 1, logOwn).Settled();
        return fromThis.Discrepancy < fromUsual.Discrepancy ? fromThis : fromUsual;
    }

    private static double Bounded(double logOwnVariance) =>
        Math.Clamp(logOwnVariance, Math.Log(LeastOwnVariance), Math.Log(2));

    private CommonFactors Settled()
    {
        CommonFactors model = this;
        for (int iteration = 1; iteration <= MostIterations && !model.IsSettled; iteration++)
        {
            // With every direction taken there is no discrepancy left to lower.
            CommonFactors next = model.taken < logOwn.Length ? model.Improved() : model;
            next.IsSettled = model.Discrepancy - next.Discrepancy < Tolerance;
            next.Iterations = iteration;
            model = next;
        }

        return model;
    }

    /// <summary>One step of Fisher scoring, halved until it helps; this same model if none does.</summary>
    private CommonFactors Improved()
    {
        double[] step = ScoringStep();
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            double[] moved = Array.ConvertAll(Vectors.Combine([logOwn, step], [1, Math.Pow(0.5, halving)]), Bounded);
            var trial = new CommonFactors(correlations, count, moved);
            if (trial.Discrepancy < Discrepancy)
            {
                return trial;
            }
        }

        return this;
    }

    private double[] ScoringStep()
    {
        Matrix<double> rest = Matrix<double>.Build.DenseOfColumnArrays(vectors[taken..]);
        Vector<double> excess = Vector<double>.Build.DenseOfArray(values[taken..]) - 1;
        Vector<double> downhill = rest.PointwiseMultiply(rest) * excess;
        Matrix<double> projection = rest.TransposeAndMultiply(rest);
        Matrix<double> hessian = projection.PointwiseMultiply(projection);
        for (int i = 0; i < logOwn.Length; i++)
        {
            hessian[i, i] += Damping;

            // A variance that presses on its bound stays there, and the others move without it.
            if (logOwn[i] <= Math.Log(LeastOwnVariance) && downhill[i] < 0)
            {
                hessian.ClearRow(i);
                hessian.ClearColumn(i);
                hessian[i, i] = 1;
                downhill[i] = 0;
            }
        }

        return [.. hessian.Solve(downhill).Select(step => Math.Clamp(step, -LongestStep, LongestStep))];
    }
}
