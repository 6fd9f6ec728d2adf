using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>The normal distribution of all the drives together, in a few bins at once.</summary>
internal sealed class JointBelief(int rank)
{
    // Rank × rank: the precision while messages are being added, and the covariance once it is solved.
    private readonly Vector<double>[] matrix = new Vector<double>[rank * rank];
    private readonly Vector<double>[] pulls = new Vector<double>[rank];

    public Vector<double>[] Means { get; } = new Vector<double>[rank];

    /// <summary>Starts again from one message about each drive.</summary>
    public void Begin(ReadOnlySpan<Message> aboutDrives)
    {
        Array.Clear(matrix);
        for (int drive = 0; drive < rank; drive++)
        {
            matrix[(drive * rank) + drive] = aboutDrives[drive].Precision;
            pulls[drive] = aboutDrives[drive].Pull;
        }
    }

    /// <summary>Adds a message about weights × drives + baseline.</summary>
    public void Add(Message message, ReadOnlySpan<double> weights, double baseline)
    {
        Vector<double> pull = message.SlopeAt(Vector.Create(baseline));
        for (int row = 0; row < rank; row++)
        {
            pulls[row] += pull * weights[row];
            Vector<double> precision = message.Precision * weights[row];
            for (int column = 0; column < rank; column++)
            {
                matrix[(row * rank) + column] += precision * weights[column];
            }
        }
    }

    /// <summary>Must follow the last message, and come before anything is read.</summary>
    public void Solve()
    {
        for (int pivot = 0; pivot < rank; pivot++)
        {
            Eliminate(pivot);
        }

        for (int row = 0; row < rank; row++)
        {
            Means[row] = default;
            for (int column = 0; column < rank; column++)
            {
                Means[row] += matrix[(row * rank) + column] * pulls[column];
            }
        }
    }

    public Belief OfDrive(int drive) => new(Means[drive], matrix[(drive * rank) + drive]);

    /// <summary>
    /// The belief about weights × drives + baseline. It also writes that sum's covariance with each drive.
    /// </summary>
    public Belief OfSum(ReadOnlySpan<double> weights, double baseline, Span<Vector<double>> covariances)
    {
        var mean = Vector.Create(baseline);
        Vector<double> variance = default;
        for (int row = 0; row < rank; row++)
        {
            Vector<double> covariance = default;
            for (int column = 0; column < rank; column++)
            {
                covariance += matrix[(row * rank) + column] * weights[column];
            }

            covariances[row] = covariance;
            mean += Means[row] * weights[row];
            variance += covariance * weights[row];
        }

        return new(mean, variance);
    }

    /// <summary>
    /// One step of Gauss-Jordan inversion in place. A positive definite matrix needs no exchange of rows.
    /// </summary>
    private void Eliminate(int pivot)
    {
        Span<Vector<double>> pivotRow = matrix.AsSpan(pivot * rank, rank);
        Vector<double> reciprocal = Vector<double>.One / pivotRow[pivot];
        pivotRow[pivot] = Vector<double>.One;
        foreach (ref Vector<double> entry in pivotRow)
        {
            entry *= reciprocal;
        }

        for (int row = 0; row < rank; row++)
        {
            if (row == pivot)
            {
                continue;
            }

            Span<Vector<double>> other = matrix.AsSpan(row * rank, rank);
            Vector<double> factor = other[pivot];
            other[pivot] = default;
            for (int column = 0; column < rank; column++)
            {
                other[column] -= factor * pivotRow[column];
            }
        }
    }
}
