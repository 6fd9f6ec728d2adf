using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// NMF with a gamma likelihood and nothing more: no baselines, and no activity of a muscle's own. It is biased, but it
/// learns from the muscles' levels as well as from their changes, so it needs few independent samples.
/// </summary>
internal sealed class PlainGamma
{
    // Added to data and fit alike, as a share of a muscle's root mean square, so that rest is not trusted without end.
    private const double Knee = 0.1;

    // A multiplicative step cannot leave zero.
    private const double Lift = 0.02;

    private const int Iterations = 100;
    private const double Tiny = 1e-12;

    private readonly double[][] rows;
    private readonly double[][] weights;
    private readonly double[][] drives;

    // The likelihood's slope by each muscle's mean in each bin is the first of these less the second.
    private readonly double[][] rises;
    private readonly double[][] falls;

    private PlainGamma(double[][] rows, double[][] firstWeights)
    {
        this.rows = [.. rows.Select(row => Vectors.Shifted(row, Knee))];
        weights = [.. firstWeights.Select(synergy => Vectors.Shifted(Vectors.Unit(synergy), Lift))];
        drives = [.. LeastSquares.NonNegativeDrives(weights, rows).Select(drive => Vectors.Shifted(drive, Lift))];
        rises = RowWise.Zeros(rows.Length, rows[0].Length);
        falls = RowWise.Zeros(rows.Length, rows[0].Length);
    }

    /// <summary>One array a synergy, for rows with a root mean square of 1.</summary>
    public static double[][] Weights(double[][] rows, double[][] firstWeights, CancellationToken cancellationToken)
    {
        var fit = new PlainGamma(rows, firstWeights);
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            fit.FitDrives();
            fit.FitWeights();
        }

        return fit.weights;
    }

    private void FitDrives()
    {
        FindSlopes();
        foreach ((double[] synergy, double[] drive) in weights.Zip(drives))
        {
            double[] rise = Vectors.Combine(rises, synergy);
            double[] fall = Vectors.Combine(falls, synergy);
            for (int bin = 0; bin < drive.Length; bin++)
            {
                drive[bin] *= rise[bin] / (fall[bin] + Tiny);
            }
        }
    }

    private void FitWeights()
    {
        FindSlopes();
        foreach ((double[] synergy, double[] drive) in weights.Zip(drives))
        {
            for (int muscle = 0; muscle < synergy.Length; muscle++)
            {
                synergy[muscle] *= Vectors.Dot(rises[muscle], drive) / (Vectors.Dot(falls[muscle], drive) + Tiny);
            }
        }
    }

    /// <summary>The slope is y / μ² − 1 / μ, for a muscle's data y and mean μ.</summary>
    private void FindSlopes()
    {
        for (int muscle = 0; muscle < rows.Length; muscle++)
        {
            double[] rise = rises[muscle];
            double[] fall = falls[muscle];
            Array.Fill(fall, Knee);
            for (int synergy = 0; synergy < drives.Length; synergy++)
            {
                Vectors.AddScaled(fall, drives[synergy], weights[synergy][muscle]);
            }

            TensorPrimitives.Divide(1, fall, fall);
            TensorPrimitives.Multiply(rows[muscle], fall, rise);
            TensorPrimitives.Multiply(rise, fall, rise);
        }
    }
}
