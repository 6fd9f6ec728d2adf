using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// One minus the residual sum of squares over a total. The field uses several totals, so each is named.
/// </summary>
public sealed class FitQuality
{
    private FitQuality(double[][] envelopes, int rank, double[] muscleResiduals)
    {
        int sampleCount = envelopes[0].Length;
        double[] means = RowWise.Means(envelopes);
        double[] aboutOwnMean = [.. envelopes.Zip(means, (row, mean) => Vectors.SumOfSquaresAbout(row, mean))];
        double[] aboutGrandMean = TotalsAbout(means.Average());
        double[] aboutZero = TotalsAbout(0);
        double residual = muscleResiduals.Sum();

        Rank = rank;
        R2 = Explained(residual, aboutOwnMean.Sum());
        R2GrandMean = Explained(residual, aboutGrandMean.Sum());
        Vaf = Explained(residual, aboutZero.Sum());
        MuscleVaf = muscleResiduals.Zip(aboutZero, Explained).ToArray();

        double[] TotalsAbout(double center) =>
            [.. aboutOwnMean.Zip(means, (total, mean) => total + (sampleCount * (mean - center) * (mean - center)))];
    }

    /// <summary>The number of synergies in the fit.</summary>
    public int Rank { get; }

    /// <summary>With the total taken about each muscle's own mean.</summary>
    public double R2 { get; }

    /// <summary>With the total taken about the mean of the whole matrix.</summary>
    public double R2GrandMean { get; }

    /// <summary>With the total taken about zero: the uncentred variance accounted for.</summary>
    public double Vaf { get; }

    /// <summary>The uncentred variance accounted for in each muscle.</summary>
    public IReadOnlyList<double> MuscleVaf { get; }

    internal static FitQuality Of(double[][] envelopes, Components components) =>
        new(envelopes, components.Weights.Length, SquaredResiduals(envelopes, components));

    /// <summary>The arrays of <paramref name="reconstruction"/> are written over.</summary>
    internal static FitQuality Of(double[][] envelopes, IEnumerable<double[]> reconstruction, int rank) =>
        new(envelopes, rank, [.. reconstruction.Zip(envelopes, SquaredResidualInPlace)]);

    private static double SquaredResidualInPlace(double[] fit, double[] envelope)
    {
        Vectors.AddScaled(fit, envelope, -1);
        return Vectors.Dot(fit, fit);
    }

    /// <summary>Each muscle's residual sum of squares, block by block, so that the fit is never held whole.</summary>
    private static double[] SquaredResiduals(double[][] envelopes, Components components)
    {
        var data = new BlockedMatrix(envelopes);
        var drives = new BlockedMatrix(components.Drives);
        double[] mixing = RowWise.Joined(Vectors.Transpose(components.Weights));
        double[] offsets = components.Offsets();
        return data.Sum(data.RowCount, AddBlocks);

        void AddBlocks(int firstBlock, int endBlock, Vector<double>[] sums)
        {
            Vector<double>[] actual = BlockedMatrix.NewBlock(data.RowCount);
            Vector<double>[] fitted = BlockedMatrix.NewBlock(data.RowCount);
            Vector<double>[] driveBlock = BlockedMatrix.NewBlock(drives.RowCount);
            for (int block = firstBlock; block < endBlock; block++)
            {
                data.Load(block, actual, offsets);
                drives.Load(block, driveBlock);
                BlockKernels.Mix(mixing, driveBlock, fitted);
                for (int v = 0; v < actual.Length; v++)
                {
                    Vector<double> error = actual[v] - fitted[v];
                    sums[v / BlockedMatrix.RowVectors] += error * error;
                }
            }
        }
    }

    private static double Explained(double residual, double total) => total > 0 ? 1 - (residual / total) : 1;
}
