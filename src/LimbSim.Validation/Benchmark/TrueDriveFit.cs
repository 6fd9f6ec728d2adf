using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Validation;

/// <summary>
/// The benchmark's limit: the weights that follow from the envelopes for one who knows the true drives and noise.
/// What is left of its error comes from the data, and not from having to separate the drives.
/// </summary>
internal static class TrueDriveFit
{
    private const int WeightedRounds = 4;

    // These keep a sample whose fit is near zero from outweighing all the others.
    private const double LeastShareOfMean = 0.1;
    private const double LeastFloors = 3;

    /// <summary>
    /// By plain least squares and by weighted, in the recording's own scale. Neither is better on every track.
    /// </summary>
    public static SynergyWeights[] Of(Envelopes envelopes, Dataset dataset, Scenario scenario, Job job)
    {
        // The drives are smoothed, cut and averaged as the EMG was once it had been rectified.
        Recipe smoothing = scenario.Plan().Recipe with
        {
            AdaptsToData = false,
            RemoveMean = false,
            HighPassHz = 0,
            Normalize = Normalization.None,
        };
        Recording drives = dataset.Truth.Drives!.WithTrials(dataset.Recording.Trials);
        double[][] smoothed = Conditioner.Run(smoothing, [drives], job, checksRecordings: false).Data.Rows;
        double snrDb = scenario.Noise.RecordingSnrDb;
        return [WeightsAfter(0), WeightsAfter(WeightedRounds)];

        SynergyWeights WeightsAfter(int rounds)
        {
            double[][] byMuscle = [.. envelopes.Data.Rows.Select(row => Regress(row, smoothed, snrDb, rounds))];
            double[][] rescaled = RowWise.Scaled(byMuscle, envelopes.Scales);
            return new(envelopes.Data.Channels, Vectors.Transpose(rescaled));
        }
    }

    /// <summary>
    /// One muscle's weights, beside a constant. Noise grows with the signal, so each round divides each sample by the
    /// last round's fit to it.
    /// </summary>
    public static double[] Regress(double[] envelope, double[][] drives, double snrDb, int rounds)
    {
        // The amplifier's noise adds in power, which bends the envelope. The sign is kept, so that silence averages 0.
        double floor = Stats.Rms(envelope) / Math.Sqrt(1 + Math.Pow(10, snrDb / 10));
        double[] powers = Array.ConvertAll(envelope, value => (value * value) - (floor * floor));
        double[] muscle = Array.ConvertAll(powers, power => Math.CopySign(Math.Sqrt(Math.Abs(power)), power));

        double[] ones = [.. Enumerable.Repeat(1.0, envelope.Length)];
        double[][] terms = [.. drives, ones];
        double least = Math.Max(LeastFloors * floor, LeastShareOfMean * Stats.Mean(envelope));
        double[] factors = NonNegativeFit(muscle, terms, trust: ones);
        for (int round = 0; round < rounds; round++)
        {
            double[] trust = Array.ConvertAll(Vectors.Combine(terms, factors), fit => 1 / Math.Max(fit, least));
            factors = NonNegativeFit(muscle, terms, trust);
        }

        return factors[..^1];
    }

    /// <summary>Drops the drive with the most negative factor until none has one. The last term is free.</summary>
    private static double[] NonNegativeFit(double[] envelope, double[][] terms, double[] trust)
    {
        double[][] columns = [.. terms.Select(term => Vectors.Product(term, trust))];
        double[] target = Vectors.Product(envelope, trust);
        while (true)
        {
            double[][] gram = RowWise.Pairwise(columns, columns, (first, second) => Vectors.Dot(first, second));
            double[] projections = [.. columns.Select(column => Vectors.Dot(column, target))];
            double[][] inverse = Matrix<double>.Build.DenseOfRowArrays(gram).PseudoInverse().ToRowArrays();
            double[] factors = Vectors.Combine(inverse, projections);
            (int lowest, double factor) = factors[..^1].Index().MinBy(entry => entry.Item);
            if (factor >= 0 || gram[lowest][lowest] == 0)
            {
                return factors;
            }

            Array.Clear(columns[lowest]);
        }
    }
}
