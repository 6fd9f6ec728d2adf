namespace LimbSim.Analysis;

/// <summary>First guesses at the bumps in a smooth curve, from its peaks.</summary>
internal static class BumpPeaks
{
    // Two peaks are two bursts only if the curve falls by this share of the lower one between them.
    private const double LeastDipShare = 0.3;

    /// <summary>The heights are measured from the baseline. Each bump spans its peak's half maxima.</summary>
    public static IEnumerable<Bump> In(double[] heights, double leastHeight)
    {
        List<(int Valley, int Top)> turns = Turns(heights, leastHeight);
        for (int i = 0; i < turns.Count; i++)
        {
            (int valley, int top) = turns[i];
            int end = i + 1 < turns.Count ? turns[i + 1].Valley + 1 : heights.Length;
            (double left, double right) = Peak.Crossings(heights.AsSpan(valley..end), top - valley, heights[top] / 2);
            yield return new(valley + ((left + right) / 2), Math.Max(right - left, BumpFit.LeastWidth), heights[top]);
        }
    }

    /// <summary>
    /// Each peak, with the valley before it. It walks along the curve, closing a peak once it has dipped far enough and
    /// opening the next once it has risen far enough.
    /// </summary>
    private static List<(int Valley, int Top)> Turns(double[] heights, double leastHeight)
    {
        var turns = new List<(int Valley, int Top)>();
        int valley = 0;
        int top = 0;
        bool isInPeak = false;
        for (int i = 0; i < heights.Length; i++)
        {
            if (!isInPeak)
            {
                valley = heights[i] < heights[valley] ? i : valley;
                top = i;
                isInPeak = heights[i] > leastHeight && (turns.Count == 0 || IsDip(heights[valley], heights[i]));
            }
            else if (heights[i] > heights[top])
            {
                top = i;
            }
            else if (IsDip(heights[i], heights[top]))
            {
                turns.Add((valley, top));
                valley = i;
                isInPeak = false;
            }
        }

        if (isInPeak)
        {
            turns.Add((valley, top));
        }

        return turns;
    }

    private static bool IsDip(double low, double high) => low < (1 - LeastDipShare) * high;
}
