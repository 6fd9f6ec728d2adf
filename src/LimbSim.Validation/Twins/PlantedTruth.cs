namespace LimbSim.Validation;

/// <summary>
/// The synergies that a twin takes for true, in the scale in which the envelopes were factorised. A result's own fit
/// has its method's bias built in, so a twin of that would hide the bias. docs/twin.md gives the reasoning.
/// </summary>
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
        double[][] rows = envelopes.Data.Rows;
        if (result.Method is PulseFit pulse)
        {
            // Only drives that are made of pulses can show what that method gains from them.
            return OfFit(pulse.Extract(envelopes, rank, job.Cancellation), rows, job);
        }

        NmfGamma gamma = result.Method as NmfGamma ?? new() { Start = new() { Seed = result.Plan.Seed } };
        GammaFit fit = gamma.Fit(envelopes, rank, job.Cancellation);

        // Once it has fallen back, it has much of NMF's own bias, which is better corrected for directly.
        return fit.FellBack && result.Method is Nmf
            ? OfNarrowedNmf(result, rows)
            : OfFit(gamma.Finish(envelopes, fit, warnings: [], job.Cancellation), rows, job);
    }

    public static double RestingLevel(double[] envelope) => Stats.Quantile(Stats.Sorted(envelope), RestingQuantile);

    /// <summary>A muscle's envelope with no misfit, as a replay makes it.</summary>
    public double[] AmplitudeOf(int muscle)
    {
        double[] fromSynergies = Vectors.Combine(Drives, [.. Weights.Select(synergy => synergy[muscle])]);
        (double tonic, double floor) = Rests[muscle];
        return Array.ConvertAll(fromSynergies, sum => double.Hypot(sum + tonic, floor));
    }

    private static PlantedTruth OfNarrowedNmf(StoredResult result, double[][] rows)
    {
        double[] tonics = [.. rows.Select(RestingLevel)];
        double[][] active = [.. rows.Zip(tonics, (row, tonic) => Vectors.Shifted(row, -tonic))];
        double[][] weights = new SynergyCone(active, result.AsFactorised(result.Synergies.Weights!)).Narrowed();
        return new(weights, LeastSquares.NonNegativeDrives(weights, active), WithNoFloors(tonics));
    }

    /// <summary>The fit is that of <c>nmf-gamma</c> or <c>pulse</c>.</summary>
    private static PlantedTruth OfFit(Extraction fit, double[][] rows, Job job)
    {
        double[][] weights = fit.NormalizedWeights.Columns;
        (double Tonic, double Floor)[] rests = fit.Rests ?? new (double, double)[rows.Length];

        // These fits leave only noise, or none, so their drives have not taken up what a muscle does on its own.
        bool hasFloors = rests.Any(rest => rest.Floor > 0);
        if (fit.OwnBursts is not null || hasFloors || fit.Rests is null)
        {
            return new(weights, fit.Synergies.Drives!.Rows, rests);
        }

        double[] baselines = [.. rests.Select(rest => rest.Tonic)];
        double[][] drives = SharedDrives.Of(rows, weights, baselines, job.Cancellation);

        // A misfit has a mean of zero, so the mean of a muscle's own activity goes into its tonic level.
        double[] sharedMeans = Vectors.Combine(weights, RowWise.Means(drives));
        IEnumerable<double> tonics = rows.Zip(sharedMeans, (row, shared) => Math.Max(0, Stats.Mean(row) - shared));
        return new(weights, drives, WithNoFloors(tonics));
    }

    private static (double Tonic, double Floor)[] WithNoFloors(IEnumerable<double> tonics) =>
        [.. tonics.Select(tonic => (tonic, 0.0))];
}
