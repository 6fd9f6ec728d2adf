namespace LimbSim.Validation;

/// <summary>The synergies that a twin takes for true, in the scale in which the envelopes were factorised.</summary>
/// <param name="Weights">One array a synergy.</param>
/// <param name="Drives">Likewise.</param>
/// <param name="Rests">Of each muscle.</param>
internal sealed record PlantedTruth(double[][] Weights, double[][] Drives, (double Tonic, double Floor)[] Rests)
{
    private const double RestingQuantile = 0.02;

    /// <summary>The envelopes are the result's, with nothing below zero.</summary>
    public static PlantedTruth Of(StoredResult result, Envelopes envelopes, Job job)
    {
        int rank = result.Synergies.Rank;
        if (result.Method is PulseFit pulses)
        {
            // Only drives that are made of pulses can show what that method gains from them.
            Extraction fit = pulses.Extract(envelopes, rank, job.Cancellation);
            if (fit is { OwnBursts: not null, Rests: { } rests })
            {
                return new(fit.NormalizedWeights.Columns, fit.Synergies.Drives!.Rows, rests);
            }
        }

        double[][] rows = envelopes.Data.Rows;
        double[] tonics = [.. rows.Select(RestingLevel)];
        double[][] active = [.. rows.Zip(tonics, (row, tonic) => Vectors.Shifted(row, -tonic))];
        var nmf = new Nmf { Seed = result.Plan.Seed };
        double[][] fitted = nmf.Extract(envelopes, rank, job.Cancellation).NormalizedWeights.Columns;
        double[][] weights = new SynergyCone(active, fitted).Narrowed(OwnWeights(result));
        return new(weights, LeastSquares.NonNegativeDrives(weights, active), [.. tonics.Select(tonic => (tonic, 0.0))]);
    }

    public static double RestingLevel(double[] envelope) => Stats.Quantile(Stats.Sorted(envelope), RestingQuantile);

    /// <summary>A muscle's envelope with no misfit, as a replay makes it.</summary>
    public double[] AmplitudeOf(int muscle)
    {
        double[] fromSynergies = Vectors.Combine(Drives, [.. Weights.Select(synergy => synergy[muscle])]);
        (double tonic, double floor) = Rests[muscle];
        return Array.ConvertAll(fromSynergies, sum => double.Hypot(sum + tonic, floor));
    }

    /// <summary>The result's weights as factorised, with none below zero.</summary>
    private static double[][] OwnWeights(StoredResult result)
    {
        return [.. result.Synergies.Weights!.Columns.Select(Clipped)];

        double[] Clipped(double[] column) =>
            [.. column.Zip(result.Envelopes.Scales, (weight, scale) => Math.Max(0, weight / scale))];
    }
}
