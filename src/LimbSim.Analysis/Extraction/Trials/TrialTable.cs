namespace LimbSim.Analysis;

/// <summary>
/// Trials laid out for sliding a pattern along them: each is one array, in which a sample's muscles lie together. Any
/// stretch of a trial is then one run of memory.
/// </summary>
internal sealed record TrialTable(double[][] Trials, int Muscles)
{
    public double Energy { get; } = RowWise.Energy(Trials);

    public static TrialTable Of(Envelopes envelopes)
    {
        double[][] rows = envelopes.Data.Rows;
        return new([.. envelopes.Episodes.Select(episode => Interleaved(rows, episode.Samples))], rows.Length);
    }

    /// <summary>Some samples of one array a muscle, in this layout.</summary>
    public static double[] Interleaved(double[][] rows, Range samples)
    {
        (int first, int count) = samples.GetOffsetAndLength(rows[0].Length);
        var values = new double[count * rows.Length];
        foreach ((int muscle, double[] row) in rows.Index())
        {
            for (int sample = 0; sample < count; sample++)
            {
                values[(sample * rows.Length) + muscle] = row[first + sample];
            }
        }

        return values;
    }

    /// <summary>Back to one array a muscle.</summary>
    public static double[][] ByMuscle(double[] values, int muscles) => Vectors.Transpose([.. values.Chunk(muscles)]);

    /// <summary>The means of so many samples at a time. Any left over at the end are dropped.</summary>
    public static double[] Binned(double[] values, int muscles, int bin)
    {
        var means = new double[values.Length / muscles / bin * muscles];
        for (int i = 0; i < means.Length * bin; i++)
        {
            (int sample, int muscle) = Math.DivRem(i, muscles);
            means[(sample / bin * muscles) + muscle] += values[i] / bin;
        }

        return means;
    }

    public int SamplesIn(int trial) => Trials[trial].Length / Muscles;

    public TrialTable Binned(int bin) =>
        bin == 1 ? this : new([.. Trials.Select(trial => Binned(trial, Muscles, bin))], Muscles);

    /// <summary>No more than so many trials, spread evenly.</summary>
    public TrialTable Thinned(int most) =>
        Trials.Length <= most
            ? this
            : new([.. Enumerable.Range(0, most).Select(i => Trials[(int)((long)i * Trials.Length / most)])], Muscles);
}
