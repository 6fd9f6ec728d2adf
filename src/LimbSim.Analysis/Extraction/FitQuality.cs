using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>One minus the residual sum of squares over a total. The field uses several totals, so each is named.</summary>
public sealed class FitQuality
{
    private FitQuality(int rank, double r2, double r2GrandMean, double vaf, double[] muscleVaf) =>
        (Rank, R2, R2GrandMean, Vaf, MuscleVaf) = (rank, r2, r2GrandMean, vaf, muscleVaf);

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

    internal static FitQuality Of(double[][] envelopes, Components components)
    {
        BlockedMatrix data = new(envelopes),
            drives = new(components.Drives);
        double[] mixing = [.. Vectors.Transpose(components.Weights).SelectMany(muscle => muscle)],
            offsets = components.Offsets();
        return From(envelopes, components.Weights.Length, data.Sum(data.RowCount, (first, end, sums) =>
            {
                Vector<double>[] actual = BlockedMatrix.NewBlock(data.RowCount),
                    fitted = BlockedMatrix.NewBlock(data.RowCount),
                    drive = BlockedMatrix.NewBlock(drives.RowCount);
                for (int block = first; block < end; block++)
                {
                    data.Load(block, actual, offsets);
                    drives.Load(block, drive);
                    BlockKernels.Mix(mixing, drive, fitted);
                    for (int v = 0; v < actual.Length; v++)
                    {
                        sums[v / BlockedMatrix.RowVectors] += (actual[v] - fitted[v]) * (actual[v] - fitted[v]);
                    }
                }
            }));
    }

    /// <summary>The arrays of <paramref name="reconstruction"/> are written over.</summary>
    internal static FitQuality Of(double[][] envelopes, IEnumerable<double[]> reconstruction, int rank) =>
        From(envelopes, rank, [.. reconstruction.Zip(envelopes, (fit, envelope) =>
                {
                    Vectors.AddScaled(fit, envelope, -1);
                    return Vectors.Dot(fit, fit);
                })]);

    private static FitQuality From(double[][] envelopes, int rank, double[] residuals)
    {
        double[] means = Array.ConvertAll(envelopes, envelope => Stats.Mean(envelope)),
            squares = [.. envelopes.Zip(means, (envelope, mean) => Vectors.SumOfSquaresAbout(envelope, mean))];
        double[] About(double center) =>
            [.. squares.Zip(means, (sum, mean) => sum + (envelopes[0].Length * (mean - center) * (mean - center)))];
        double residual = residuals.Sum();
        return new(
            rank,
            Explained(residual, squares.Sum()),
            Explained(residual, About(means.Average()).Sum()),
            Explained(residual, About(0).Sum()),
            [.. residuals.Zip(About(0), Explained)]
        );
    }

    private static double Explained(double residual, double total) => total > 0 ? 1 - (residual / total) : 1;
}
