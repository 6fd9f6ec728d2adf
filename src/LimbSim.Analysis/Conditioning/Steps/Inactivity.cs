namespace LimbSim.Analysis;

/// <summary>
/// Removes the stretches in which every muscle rests. Hart and Giszter do not give their rule; this one is ours.
/// </summary>
internal static class Inactivity
{
    // A muscle rests below this share of the way from its baseline to its peak.
    private const double RestingShare = 0.05;
    private const double BaselineQuantile = 0.05;
    private const double PeakQuantile = 0.99;
    private const double ShortestRestS = 0.2;

    // Kept on either side of a rest, so that no burst loses its foot.
    private const double MarginS = 0.05;

    public static Recording Remove(Recording envelope, ConditioningNotes notes)
    {
        int count = envelope.Clock.Count;
        int[] kept = KeptSamples(envelope);
        double removedPercent = 100.0 * (count - kept.Length) / count;
        notes.Did(
            $"cleared of rests of {ShortestRestS * 1000} ms or more in all muscles ({removedPercent:F1}% of the record)"
        );
        if (kept.Length == count)
        {
            return envelope;
        }

        double[][] rows = [.. envelope.Rows.Select(row => Vectors.Pick(row, kept))];
        return envelope.With(rows, Clock.At(Vectors.Pick(envelope.Clock.ToArray(), kept)));
    }

    private static int[] KeptSamples(Recording envelope)
    {
        double rateHz = SampleRate.HzOf(envelope, "removing inactivity");
        double[] levels = Workers.Map(envelope.Rows.Length, channel => RestingLevel(envelope.Rows[channel]));
        int count = envelope.Clock.Count;
        int margin = (int)(MarginS * rateHz);
        bool[] isKept = [.. Enumerable.Repeat(true, count)];
        int restStart = 0;
        for (int sample = 0; sample <= count; sample++)
        {
            if (sample < count && !IsActive(envelope.Rows, levels, sample))
            {
                continue;
            }

            // A record that rests throughout is kept, so that something is left to analyse.
            int restLength = sample - restStart;
            if (restLength >= ShortestRestS * rateHz && restLength < count)
            {
                isKept.AsSpan((restStart + margin)..(sample - margin)).Clear();
            }

            restStart = sample + 1;
        }

        return [.. Enumerable.Range(0, count).Where(sample => isKept[sample])];
    }

    private static double RestingLevel(double[] envelope)
    {
        double[] sorted = Stats.Sorted(envelope);
        double baseline = Stats.Quantile(sorted, BaselineQuantile);
        double peak = Stats.Quantile(sorted, PeakQuantile);
        return double.Lerp(baseline, peak, RestingShare);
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
