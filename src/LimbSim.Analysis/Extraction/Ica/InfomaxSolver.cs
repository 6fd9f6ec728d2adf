using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Analysis;

/// <summary>L-BFGS on the Infomax likelihood, preconditioned by the Hessian that independent sources would have (the idea of the Picard solver).</summary>
internal sealed class InfomaxSolver<TDensity>(BlockedMatrix white)
    where TDensity : struct, ISourceDensity
{
    private const int MemoryLength = 10,
        MostHalvings = 20;
    private const double LeastCurvature = 0.01;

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
        InfomaxPoint point = InfomaxPass<TDensity>.Evaluate(
            white,
            start,
            new double[count],
            [.. Enumerable.Repeat(1.0, count)]
        );
        int iteration = 0;
        for (; iteration < maxIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            point = iteration < IterationsWithFreeVariants ? WithSuitedVariants(point) : point;
            if (IsSettled(point, tolerance))
            {
                break;
            }

            InfomaxPoint? next = Descend(point);
            if (next is null && memory.Count > 0)
            {
                memory.Clear();
                next = Descend(point);
            }

            if (next is null)
            {
                break;
            }

            point = next;
        }

        return new(point.Unmixing, point.Loss, IsSettled(point, tolerance), iteration);
    }

    private static bool IsSettled(InfomaxPoint point, double tolerance) =>
        point.Gradient.All(entry => Math.Abs(entry) < tolerance);

    private static (double, double) SolvePair(
        double first,
        double coupling,
        double second,
        double firstTarget,
        double secondTarget
    )
    {
        double lift = Math.Max(0, LeastCurvature - ((first + second - double.Hypot(first - second, 2 * coupling)) / 2));
        (first, second) = (first + lift, second + lift);
        double determinant = (first * second) - (coupling * coupling);
        return (
            ((second * firstTarget) - (coupling * secondTarget)) / determinant,
            ((first * secondTarget) - (coupling * firstTarget)) / determinant
        );
    }

    private InfomaxPoint WithSuitedVariants(InfomaxPoint point)
    {
        double[] variants = [.. point.Sources.Zip(point.Variants, TDensity.Suited)];
        if (variants.SequenceEqual(point.Variants))
        {
            return point;
        }

        memory.Clear();
        return InfomaxPass<TDensity>.Evaluate(
            white,
            point.Unmixing,
            [.. point.Biases.Select((bias, i) => bias * variants[i] * point.Variants[i])],
            variants
        );
    }

    /// <summary>Takes the quasi-Newton step, halving it until the loss falls; null if it never does.</summary>
    private InfomaxPoint? Descend(InfomaxPoint point)
    {
        double[] step = Direction(point);

        // A relative step near 1 could make the unmixing singular.
        step = Vectors.Scaled(step, Math.Min(1, 0.5 / step.Take(count * count).Max(Math.Abs)));
        for (int halving = 0; halving < MostHalvings; halving++, step = Vectors.Scaled(step, 0.5))
        {
            Matrix<double> change = Matrix<double>.Build.DenseOfRowMajor(count, count, step[..(count * count)]);
            InfomaxPoint next = InfomaxPass<TDensity>.Evaluate(
                white,
                point.Unmixing + (change * point.Unmixing),
                Vectors.Combine([point.Biases, step[(count * count)..]], [1, 1]),
                point.Variants
            );
            if (next.Loss < point.Loss)
            {
                Remember(step, Vectors.Combine([next.Gradient, point.Gradient], [1, -1]));
                return next;
            }
        }

        return null;
    }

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
        double[] direction = Vectors.Scaled(point.Gradient, -1),
            shares = new double[memory.Count];
        for (int i = memory.Count - 1; i >= 0; i--)
        {
            shares[i] = Vectors.Dot(memory[i].Step, direction) / Vectors.Dot(memory[i].Step, memory[i].GradientChange);
            Vectors.AddScaled(direction, memory[i].GradientChange, -shares[i]);
        }

        Precondition(direction, point.Sources);
        foreach ((int i, (double[] step, double[] gradientChange)) in memory.Index())
        {
            Vectors.AddScaled(
                direction,
                step,
                shares[i] - (Vectors.Dot(gradientChange, direction) / Vectors.Dot(step, gradientChange))
            );
        }

        return direction;
    }

    /// <summary>For independent sources the Hessian splits into 2 × 2 blocks: E[i, j] with E[j, i], and each scale with its bias.</summary>
    private void Precondition(double[] direction, SourceMoments[] sources)
    {
        for (int i = 0; i < count; i++)
        {
            int scale = (i * count) + i,
                bias = (count * count) + i;
            (direction[scale], direction[bias]) = SolvePair(
                sources[i].SlopeUU + 1,
                sources[i].SlopeU,
                sources[i].Slope,
                direction[scale],
                direction[bias]
            );
            for (int j = 0; j < i; j++)
            {
                int ij = (i * count) + j,
                    ji = (j * count) + i;
                (direction[ij], direction[ji]) = SolvePair(
                    sources[i].Slope * sources[j].UU,
                    1,
                    sources[j].Slope * sources[i].UU,
                    direction[ij],
                    direction[ji]
                );
            }
        }
    }
}
