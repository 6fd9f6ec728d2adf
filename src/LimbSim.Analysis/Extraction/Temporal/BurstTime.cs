namespace LimbSim.Analysis;

/// <summary>When a muscle bursts within a movement, and how well two orders of bursts agree.</summary>
internal static class BurstTime
{
    /// <summary>Bursts closer than this share of the movement have no order.</summary>
    public const double TieShare = 0.03;

    /// <summary>The centroid of the largest lobe above half the waveform's range, as a share of the movement; NaN if it is flat.</summary>
    public static double Of(double[] waveform)
    {
        double half = (waveform.Min() + waveform.Max()) / 2,
            area = 0,
            moment = 0,
            largest = 0,
            time = double.NaN;
        foreach ((double value, double share) in waveform.Zip(TemporalPatterns.Shares(waveform.Length)))
        {
            (area, moment) = value > half ? (area + (value - half), moment + ((value - half) * share)) : (0, 0);
            (largest, time) = area > largest ? (area, moment / area) : (largest, time);
        }

        return time;
    }

    /// <summary>Over the pairs that truly have an order, the share found in it less the share found reversed (Somers' D); null if none has.</summary>
    public static double? Agreement(double[] known, double[] found) =>
        known
            .Index()
            .SelectMany(first =>
                known
                    .Index()
                    .Where(second => second.Item - first.Item > TieShare)
                    .Select(second => found[second.Index] - found[first.Index])
            )
            .Average(lead => (double?)(Math.Abs(lead) > 1e-9 ? Math.Sign(lead) : 0));
}
