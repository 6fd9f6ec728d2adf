namespace LimbSim.Tests;

/// <summary>
/// A minute of known pulses through known weights. Each muscle gets a real muscle's misfit, as a ratio, from another
/// time, and repeated if the real record is shorter.
/// </summary>
internal sealed class PulsedHybrid
{
    private const int Samples = 6000;
    private const double RateHz = RandomCourses.RateHz;
    private const int RealRank = 4;
    private const double MeanPauseWidths = 4;

    // As a share of a muscle's mean. It keeps the ratio finite where the fit is zero.
    private const double RestingShare = 0.1;

    private readonly double[][] ratios;

    public PulsedHybrid(Recording real)
    {
        Envelopes envelopes = Recipe.Auto.Apply(real);
        Extraction fit = new Nmf { Restarts = 3 }.Extract(envelopes, RealRank);
        double[][] rows = [.. envelopes.Data.Rows.Select((row, muscle) => Misfit(row, fit, muscle))];
        Clock clock = Interpolation.EvenClockOver(envelopes.Data.Clock, RateHz);
        ratios = Interpolation.OnClock(envelopes.Data.With(rows), clock).Rows;
    }

    /// <summary>What NMF finds, given the true rank.</summary>
    public BurstCase Draw(int seed, PulseShape shape)
    {
        var random = new Random(seed);
        int rank = random.Next(3, 6);
        double widthS = 0.15 + (0.25 * random.NextDouble());
        double[][] weights = RandomWeights.Draw(rank, RandomWeights.MuscleCount(rank, random), areDense: false, random);
        double[][] drives = [.. weights.Select(_ => Train(shape, widthS, new(random.Next(), "pulses")))];
        double[][] shuffled = [.. ratios];
        random.Shuffle(shuffled);
        double[][] rows = [.. Vectors.Transpose(weights).Select(Muscle)];
        KnownCase known = KnownCase.Of(rows, weights, drives, Clock.Even(Samples, RateHz));
        return BurstCases.OfMuscles(known) with { FwhmMs = 1000 * widthS };

        double[] Muscle(double[] shares, int muscle)
        {
            double[] ratio = shuffled[muscle % shuffled.Length];
            int shift = random.Next(ratio.Length);
            double[] row = WithRest(Vectors.Combine(drives, shares));
            return [.. row.Select((value, sample) => value * ratio[(sample + shift) % ratio.Length])];
        }
    }

    private static double[] Train(PulseShape shape, double widthS, RandomStream random)
    {
        var drive = new double[Samples];
        double durationS = PulseShapes.DurationS(shape, widthS);
        for (double startS = PauseS(); startS < Samples / RateHz; startS += durationS + PauseS())
        {
            double height = Math.Exp(0.3 * random.Normal());
            double end = Math.Min(Samples, (startS + durationS) * RateHz);
            for (int sample = (int)Math.Ceiling(startS * RateHz); sample < end; sample++)
            {
                drive[sample] = height * PulseShapes.Height(shape, ((sample / RateHz) - startS) / widthS);
            }
        }

        return drive;

        double PauseS() => MeanPauseWidths * widthS * random.Exponential();
    }

    private static double[] WithRest(double[] row) => Vectors.Shifted(row, RestingShare * Stats.Mean(row));

    /// <summary>A muscle's data over its fit, with a mean of 1.</summary>
    private static double[] Misfit(double[] data, Extraction fit, int muscle)
    {
        double[] shares = [.. fit.NormalizedWeights.Columns.Select(synergy => synergy[muscle])];
        double[] fitted = Vectors.Combine(fit.Synergies.Drives.Rows, shares);
        double[] ratio = [.. WithRest(data).Zip(WithRest(fitted), (value, expected) => value / expected)];
        return Vectors.Scaled(ratio, 1 / Stats.Mean(ratio));
    }
}
