namespace LimbSim.Analysis;

/// <summary>Removes the stretches in which every muscle rests. Hart and Giszter do not give their rule; this one is ours.</summary>
internal static class Inactivity
{
    // A muscle rests below this share of the way from its 5th to its 99th percentile.
    private const double RestingShare = 0.05;
    private const double ShortestRestS = 0.2;

    // Kept on either side of a rest, so that no burst loses its foot.
    private const double MarginS = 0.05;

    public static Recording Remove(Recording envelope, ConditioningNotes notes)
    {
        double rateHz = EnvelopeFilter.RateOf(envelope, "removing inactivity");
        double[] levels = Workers.Map(envelope.Rows.Length, channel => RestingLevel(envelope.Rows[channel]));
        int count = envelope.Clock.Count,
            margin = (int)(MarginS * rateHz),
            restStart = 0;
        bool[] isKept = [.. Enumerable.Repeat(true, count)];
        for (int sample = 0; sample <= count; sample++)
        {
            if (sample == count || IsActive(envelope.Rows, levels, sample))
            {
                if (sample - restStart >= ShortestRestS * rateHz && sample - restStart < count)
                {
                    isKept.AsSpan((restStart + margin)..(sample - margin)).Clear();
                }

                restStart = sample + 1;
            }
        }

        int[] kept = [.. Enumerable.Range(0, count).Where(sample => isKept[sample])];
        notes.Did(
            $"cleared of rests of {ShortestRestS * 1000} ms or more in all muscles ({100.0 * (count - kept.Length) / count:F1}% of the record)"
        );
        return kept.Length == count
            ? envelope
            : envelope.With(
                [.. envelope.Rows.Select(row => Vectors.Pick(row, kept))],
                Clock.At(Vectors.Pick(envelope.Clock.ToArray(), kept))
            );
    }

    private static double RestingLevel(double[] envelope)
    {
        double[] sorted = Stats.Sorted(envelope);
        return double.Lerp(Stats.Quantile(sorted, 0.05), Stats.Quantile(sorted, 0.99), RestingShare);
    }

    private static bool IsActive(double[][] rows, double[] levels, int sample)
    {
        for (int channel = 0; channel < rows.Length; channel++)
        {
            if (rows[channel][sample] > levels[channel])
            {
                return true;
            }
        }

        return false;
    }
}
