using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// Finds each trial's amplitudes and onsets for fixed patterns. It works on products alone: of each pattern with the
/// trial at each onset, and of the patterns with one another at each lag. docs/models.md derives it.
/// </summary>
internal sealed class OnsetSearch
{
    private const int MostSweeps = 8;
    private const int LeastSweeps = 2;

    private readonly ShiftModel model;
    private readonly int rank;
    private readonly int points;

    // [k][l][points - 1 + d] is the product of pattern k with pattern l, when k starts d samples after l.
    private readonly double[][][] overlaps;
    private readonly double[] baselineProducts;

    // For the trial in hand: each synergy's first onset to try, and its product with the trial from there on.
    private readonly int[] firstOnsets;
    private readonly double[][] products;
    private double[] unexplained = [];

    public OnsetSearch(ShiftModel model)
    {
        this.model = model;
        rank = model.Rank;
        points = model.Points;
        overlaps = Overlaps(model);
        double[] level = RowWise.Joined(Enumerable.Repeat(model.Baseline, points));
        baselineProducts = [.. model.Patterns.Select(pattern => Vectors.Dot(pattern, level))];
        firstOnsets = new int[rank];
        products = [.. model.Patterns.Select(_ => Array.Empty<double>())];
    }

    /// <summary>Improves a trial's uses, moving no onset further than <paramref name="reach"/> samples.</summary>
    public void Nudge(TrialTable table, int trial, int reach)
    {
        Prepare(table, trial, reach);
        Settle(model.Onsets[trial], model.Amplitudes[trial], lead: 0);
    }

    /// <summary>
    /// Improves a trial's uses over all onsets. Two synergies may each hold the other's place, which neither can mend
    /// alone. So it also starts afresh, once with each of <paramref name="leads"/> choosing first.
    /// </summary>
    public void Search(TrialTable table, int trial, ReadOnlySpan<int> leads)
    {
        Prepare(table, trial, reach: table.SamplesIn(trial));
        int[] onsets = model.Onsets[trial];
        double[] amplitudes = model.Amplitudes[trial];
        double bestGain = Settle(onsets, amplitudes, lead: 0);
        Span<int> freshOnsets = stackalloc int[rank];
        Span<double> freshAmplitudes = stackalloc double[rank];
        foreach (int lead in leads)
        {
            freshOnsets.Clear();
            freshAmplitudes.Clear();
            double gain = Settle(freshOnsets, freshAmplitudes, lead);
            if (gain > bestGain)
            {
                bestGain = gain;
                freshOnsets.CopyTo(onsets);
                freshAmplitudes.CopyTo(amplitudes);
            }
        }
    }

    private static double[][][] Overlaps(ShiftModel model)
    {
        double[][][] overlaps = [.. model.Patterns.Select(_ => new double[model.Rank][])];
        for (int k = 0; k < model.Rank; k++)
        {
            overlaps[k][k] = [Vectors.Dot(model.Patterns[k], model.Patterns[k])];
            for (int l = 0; l < k; l++)
            {
                var byLag = new double[(2 * model.Points) - 1];
                for (int i = 0; i < byLag.Length; i++)
                {
                    byLag[i] = Lagged.Dot(model.Patterns[l], model.Patterns[k], (i + 1 - model.Points) * model.Muscles);
                }

                overlaps[k][l] = byLag;
                overlaps[l][k] = [.. byLag];
                Array.Reverse(overlaps[l][k]);
            }
        }

        return overlaps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prepare(TrialTable table, int trial, int reach)
    {
        double[] values = table.Trials[trial];
        for (int synergy = 0; synergy < rank; synergy++)
        {
            double[] pattern = model.Patterns[synergy];
            int onset = model.Onsets[trial][synergy];
            int first = firstOnsets[synergy] = Math.Max(0, onset - reach);
            int count = Math.Min(table.SamplesIn(trial) - points, onset + reach) - first + 1;
            if (products[synergy].Length != count)
            {
                products[synergy] = new double[count];
            }

            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<double> window = values.AsSpan((first + i) * model.Muscles, pattern.Length);
                products[synergy][i] = Vectors.Dot(pattern, window) - baselineProducts[synergy];
            }

            if (unexplained.Length < count)
            {
                unexplained = new double[count];
            }
        }
    }

    /// <summary>Moves each synergy in turn until no onset changes. Returns the sum of squares that they explain.</summary>
    private double Settle(Span<int> onsets, Span<double> amplitudes, int lead)
    {
        bool hasMoved = true;
        for (int sweep = 0; sweep < LeastSweeps || (hasMoved && sweep < MostSweeps); sweep++)
        {
            hasMoved = false;
            for (int turn = 0; turn < rank; turn++)
            {
                hasMoved |= Move((lead + turn) % rank, onsets, amplitudes);
            }
        }

        return Gain(onsets, amplitudes);
    }

    /// <summary>Gives one synergy its best onset and amplitude, with the others as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Move(int synergy, Span<int> onsets, Span<double> amplitudes)
    {
        Span<double> left = unexplained.AsSpan(0, products[synergy].Length);
        products[synergy].CopyTo(left);
        for (int other = 0; other < rank; other++)
        {
            // Where the table of overlaps begins, among the onsets that are tried.
            int start = onsets[other] + 1 - points - firstOnsets[synergy];
            int first = Math.Max(0, start);
            int count = Math.Min(left.Length, start + (2 * points) - 1) - first;
            if (other != synergy && amplitudes[other] > 0 && count > 0)
            {
                ReadOnlySpan<double> shared = overlaps[synergy][other].AsSpan(first - start, count);
                Vectors.AddScaled(left.Slice(first, count), shared, -amplitudes[other]);
            }
        }

        int best = 0;
        for (int i = 1; i < left.Length; i++)
        {
            best = left[i] > left[best] ? i : best;
        }

        double energy = overlaps[synergy][synergy][0];
        bool hasMoved = onsets[synergy] != firstOnsets[synergy] + best;
        onsets[synergy] = firstOnsets[synergy] + best;
        amplitudes[synergy] = energy > 0 ? Math.Max(0, left[best] / energy) : 0;
        return hasMoved;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gain(ReadOnlySpan<int> onsets, ReadOnlySpan<double> amplitudes)
    {
        double gain = 0;
        for (int k = 0; k < rank; k++)
        {
            double part = (2 * products[k][onsets[k] - firstOnsets[k]]) - (amplitudes[k] * overlaps[k][k][0]);
            for (int l = 0; l < k; l++)
            {
                int lag = onsets[k] - onsets[l];
                part -= Math.Abs(lag) < points ? 2 * amplitudes[l] * overlaps[k][l][points - 1 + lag] : 0;
            }

            gain += amplitudes[k] * part;
        }

        return gain;
    }
}
