namespace LimbSim.Analysis;

/// <summary>When a muscle bursts within a movement, and how well two orders of bursts agree.</summary>
internal static class BurstTime
{
    /// <summary>Bursts closer than this share of the movement have no order.</summary>
    public const double TieShare = 0.03;

    private const double NegligibleShare = 1e-9;

    /// <summary>
    /// The centroid of the largest lobe above half the waveform's range, as a share of the movement; NaN if it is flat.
    /// </summary>
    public static double Of(double[] waveform)
    {
        double half = (waveform.Min() + waveform.Max()) / 2;
        double area = 0;
        double moment = 0;
        double largestArea = 0;
        double centroid = double.NaN;
        foreach ((double value, double share) in waveform.Zip(TemporalPatterns.Shares(waveform.Length)))
        {
            if (value > half)
            {
                area += value - half;
                moment += (value - half) * share;
            }
            else
            {
                area = 0;
                moment = 0;
            }

            if (area > largestArea)
            {
                largestArea = area;
                centroid = moment / area;
            }
        }

        return centroid;
    }

    /// <summary>
    /// Over the pairs that truly have an order, the share found in it less the share found reversed (Somers' D); null
    /// if none has.
    /// </summary>
    public static double? Agreement(double[] known, double[] found)
    {
        int orderedPairs = 0;
        int keptLessReversed = 0;
        for (int earlier = 0; earlier < known.Length; earlier++)
        {
            for (int later = 0; later < known.Length; later++)
            {
                if (known[later] - known[earlier] > TieShare)
                {
                    double lead = found[later] - found[earlier];
                    keptLessReversed += Math.Abs(lead) > NegligibleShare ? Math.Sign(lead) : 0;
                    orderedPairs++;
                }
            }
        }

        return orderedPairs > 0 ? (double)keptLessReversed / orderedPairs : null;
    }
}
