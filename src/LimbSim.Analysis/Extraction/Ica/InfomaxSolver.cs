using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>
/// L-BFGS on the Infomax likelihood, preconditioned by the Hessian that independent sources would have (the idea of the
/// Picard solver). The derivation is in docs/solvers.md.
/// </summary>
internal sealed class InfomaxSolver<TDensity>(BlockedMatrix white)
    where TDensity : struct, ISourceDensity
{
    private const int MemoryLength = 10;
    private const int MostHalvings = 20;

    // A relative step near 1 could make the unmixing singular.
    private const double MostRelativeStep = 0.5;

    // A source that is nearly Gaussian could change its variant for ever.
    private const int IterationsWithFreeVariants = 100;

    private readonly int count = white.RowCount;
    private readonly List<(double[] Step, double[] GradientChange)> memory = [];

    public Unmixing Solve(
        Matrix<double> start,
        double tolerance,
        int maxIterations,
        CancellationToken cancellationToken
    )
    {
        double[] variants = [.. Enumerable.Repeat(1.0, count)];
        InfomaxPoint point = Evaluate(start, biases: new double[count], variants);
        int iteration = 0;
        for (; iteration < maxIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (iteration < IterationsWithFreeVariants)
            {
                point = WithSuitedVariants(point);
            }

            if (IsSettled(point, tolerance) || Improved(point) is not { } next)
            {
                break;
            }

            point = next;
        }

        return new(point.Unmixing, point.Loss, IsSettled(point, tolerance), iteration);
    }

    private static bool IsSettled(InfomaxPoint point, double tolerance) =>
        point.Gradient.All(entry => Math.Abs(entry) < tolerance);

    private InfomaxPoint Evaluate(Matrix<double> unmixing, double[] biases, double[] variants) =>
        InfomaxPass<TDensity>.Evaluate(white, unmixing, biases, variants);

    /// <summary>A source that changes its variant has its bias reversed, and the memory no longer applies.</summary>
    private InfomaxPoint WithSuitedVariants(InfomaxPoint point)
    {
        double[] variants = [.. point.Sources.Zip(point.Variants, TDensity.Suited)];
        if (variants.SequenceEqual(point.Variants))
        {
            return point;
        }

        memory.Clear();
        double[] biases = [.. point.Biases.Select((bias, i) => bias * variants[i] * point.Variants[i])];
        return Evaluate(point.Unmixing, biases, variants);
    }

    /// <summary>A point of lower loss, sought with the memory and then without it; null if there is none.</summary>
    private InfomaxPoint? Improved(InfomaxPoint point)
    {
        InfomaxPoint? next = Descend(point);
        if (next is null && memory.Count > 0)
        {
            memory.Clear();
            return Descend(point);
        }

        return next;
    }

    /// <summary>Takes the quasi-Newton step, halving it until the loss falls; null if it never does.</summary>
    private InfomaxPoint? Descend(InfomaxPoint point)
    {
        double[] direction = Direction(point);
        double largestEntry = direction.Take(count * count).Max(Math.Abs);
        double[] step = Vectors.Scaled(direction, Math.Min(1, MostRelativeStep / largestEntry));
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            InfomaxPoint next = Moved(point, step);
            if (next.Loss < point.Loss)
            {
                Remember(step, Vectors.Combine([next.Gradient, point.Gradient], [1, -1]));
                return next;
            }

            step = Vectors.Scaled(step, 0.5);
        }

        return null;
    }

    private InfomaxPoint Moved(InfomaxPoint point, double[] step)
    {
        int firstBias = count * count;
        Matrix<double> relativeChange = Matrix<double>.Build.DenseOfRowMajor(count, count, step[..firstBias]);
        Matrix<double> unmixing = point.Unmixing + (relativeChange * point.Unmixing);
        double[] biases = Vectors.Combine([point.Biases, step[firstBias..]], [1, 1]);
        return Evaluate(unmixing, biases, point.Variants);
    }

    /// <summary>Only steps along which the loss curves upwards are kept, so that every direction leads down.</summary>
    private void Remember(double[] step, double[] gradientChange)
    {
        if (Vectors.Dot(step, gradientChange) > 0)
        {
            memory.Add((step, gradientChange));
            memory.RemoveRange(0, Math.Max(0, memory.Count - MemoryLength));
        }
    }

    /// <summary>The two-loop recursion of L-BFGS.</summary>
    private double[] Direction(InfomaxPoint point)
    {
        double[] direction = Vectors.Scaled(point.Gradient, -1);
        var shares = new double[memory.Count];
        for (int i = memory.Count - 1; i >= 0; i--)
        {
            (double[] step, double[] gradientChange) = memory[i];
            shares[i] = Vectors.Dot(step, direction) / Vectors.Dot(step, gradientChange);
            Vectors.AddScaled(direction, gradientChange, -shares[i]);
        }

        InfomaxHessian.Solve(direction, point.Sources);
        for (int i = 0; i < memory.Count; i++)
        {
            (double[] step, double[] gradientChange) = memory[i];
            double correction = Vectors.Dot(gradientChange, direction) / Vectors.Dot(step, gradientChange);
            Vectors.AddScaled(direction, step, shares[i] - correction);
        }

        return direction;
    }
}
