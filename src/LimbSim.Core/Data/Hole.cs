namespace LimbSim.Core;

/// <summary>
/// A run of samples that are not finite, from <paramref name="First"/> to just before <paramref name="End"/>.
/// </summary>
internal readonly record struct Hole(int First, int End)
{
    public int Length => End - First;

    /// <summary>The holes in a series, in order. No two touch.</summary>
    public static List<Hole> AllIn(double[] samples)
    {
        var holes = new List<Hole>();
        for (int first = 0; first < samples.Length; first++)
        {
            int end = first;
            while (end < samples.Length && !double.IsFinite(samples[end]))
            {
                end++;
            }

            if (end > first)
            {
                holes.Add(new(first, end));
                first = end;
            }
        }

        return holes;
    }

    /// <summary>Fills every hole in a series, which must have at least one finite sample.</summary>
    public static void FillAll(double[] samples, int longestBridge)
    {
        List<Hole> holes = AllIn(samples);
        foreach ((int index, Hole hole) in holes.Index())
        {
            if (hole.Length <= longestBridge)
            {
                hole.Bridge(samples);
            }
            else
            {
                int nextHole = index + 1 < holes.Count ? holes[index + 1].First : samples.Length;
                hole.Mirror(samples, wholeAfter: nextHole - hole.End);
            }
        }
    }

    /// <summary>A straight line between the neighbours; a level one at either end of the series.</summary>
    private void Bridge(double[] samples)
    {
        double from = samples[First > 0 ? First - 1 : End];
        double to = samples[End < samples.Length ? End : First - 1];
        for (int i = First; i < End; i++)
        {
            samples[i] = double.Lerp(from, to, (i - First + 1.0) / (Length + 1));
        }
    }

    /// <summary>
    /// Each half reflects what lies beside it. Holes are filled in order, so all that lies before is whole.
    /// </summary>
    private void Mirror(double[] samples, int wholeAfter)
    {
        int wholeBefore = First;
        for (int i = First; i < End; i++)
        {
            bool mirrorsBefore = wholeAfter == 0 || (wholeBefore > 0 && i - First < End - i);
            int source = mirrorsBefore ? First - 1 - ((i - First) % wholeBefore) : End + ((End - 1 - i) % wholeAfter);
            samples[i] = samples[source];
        }
    }
}
