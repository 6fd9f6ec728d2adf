namespace LimbSim.Analysis;

/// <summary>
/// Time-varying synergies as the solver holds them, and changes them in place. A trial is the baseline plus each
/// pattern, times its amplitude, from its onset. Patterns are laid out as a <see cref="TrialTable"/> is.
/// </summary>
internal sealed class ShiftModel(double[][] patterns, double[] baseline, int trialCount)
{
    public double[][] Patterns => patterns;

    /// <summary>Each muscle's constant level.</summary>
    public double[] Baseline => baseline;

    /// <summary>By trial and synergy, in samples from the trial's start.</summary>
    public int[][] Onsets { get; private init; } =
    [.. Enumerable.Range(0, trialCount).Select(_ => new int[patterns.Length])];

    /// <summary>By trial and synergy.</summary>
    public double[][] Amplitudes { get; private init; } = RowWise.Zeros(trialCount, patterns.Length);

    /// <summary>The residual sum of squares, as of the last iteration.</summary>
    public double Residual { get; set; } = double.PositiveInfinity;

    public int Iterations { get; set; }

    public int Rank => patterns.Length;

    public int Muscles => baseline.Length;

    public int Points => patterns[0].Length / Muscles;

    public ShiftModel Copy() =>
        new(RowWise.Copy(patterns), [.. baseline], trialCount: 0)
        {
            Onsets = [.. Onsets.Select(onsets => onsets.ToArray())],
            Amplitudes = RowWise.Copy(Amplitudes),
            Residual = Residual,
            Iterations = Iterations,
        };

    /// <summary>The same patterns, not yet placed in so many other trials.</summary>
    public ShiftModel ForTrials(int count) =>
        new(RowWise.Copy(patterns), [.. baseline], count) { Iterations = Iterations };

    /// <summary>The same model for samples that are <paramref name="bin"/> times as close.</summary>
    public ShiftModel Finer(int bin, int points, TrialTable table)
    {
        double[] positions = [.. Enumerable.Range(0, points).Select(point => ((point + 0.5) / bin) - 0.5)];
        double[] Stretched(double[] pattern)
        {
            double[][] rows =
            [
                .. TrialTable.ByMuscle(pattern, Muscles).Select(row => Interpolation.At(row, positions)),
            ];
            return TrialTable.Interleaved(rows, ..);
        }

        var finer = new ShiftModel([.. patterns.Select(Stretched)], [.. baseline], Onsets.Length)
        {
            Iterations = Iterations,
        };
        finer.TakeUses(this, bin, table);
        return finer;
    }

    /// <summary>Takes the amplitudes and onsets of a model whose samples are <paramref name="bin"/> times as far apart.</summary>
    public void TakeUses(ShiftModel coarse, int bin, TrialTable table)
    {
        for (int trial = 0; trial < Onsets.Length; trial++)
        {
            coarse.Amplitudes[trial].CopyTo(Amplitudes[trial], 0);
            for (int synergy = 0; synergy < Rank; synergy++)
            {
                Onsets[trial][synergy] = Math.Min(bin * coarse.Onsets[trial][synergy], table.SamplesIn(trial) - Points);
            }
        }
    }

    /// <summary>
    /// Moves a pattern later within its window, and its onsets as much earlier. That changes the fit only at the
    /// window's edges, and in trials whose own edges are in the way.
    /// </summary>
    public void Slide(int synergy, int points, TrialTable table)
    {
        double[] pattern = patterns[synergy];
        double[] before = [.. pattern];
        for (int i = 0; i < pattern.Length; i++)
        {
            int from = i - (points * Muscles);
            pattern[i] = from >= 0 && from < before.Length ? before[from] : 0;
        }

        foreach ((int trial, int[] onsets) in Onsets.Index())
        {
            onsets[synergy] = Math.Clamp(onsets[synergy] - points, 0, table.SamplesIn(trial) - Points);
        }
    }

    /// <summary>The stretch of a trial's array that a synergy covers.</summary>
    public Span<double> Window(double[] values, int trial, int synergy) =>
        values.AsSpan(Onsets[trial][synergy] * Muscles, patterns[synergy].Length);

    /// <summary>The model's version of one muscle, with the trials end to end.</summary>
    public double[] Rebuilt(TrialTable table, int muscle)
    {
        double[][] waveforms = [.. patterns.Select(pattern => pattern.Where(IsOfMuscle).ToArray())];
        return RowWise.Joined(Enumerable.Range(0, Onsets.Length).Select(InTrial));

        bool IsOfMuscle(double _, int index) => index % Muscles == muscle;

        double[] InTrial(int trial)
        {
            double[] row = Vectors.Shifted(new double[table.SamplesIn(trial)], baseline[muscle]);
            foreach ((int synergy, double[] waveform) in waveforms.Index())
            {
                Vectors.AddScaled(row.AsSpan(Onsets[trial][synergy], Points), waveform, Amplitudes[trial][synergy]);
            }

            return row;
        }
    }

    /// <summary>Writes the model's version of a trial over <paramref name="values"/>.</summary>
    public void Rebuild(int trial, double[] values)
    {
        for (int start = 0; start < values.Length; start += Muscles)
        {
            baseline.CopyTo(values, start);
        }

        for (int synergy = 0; synergy < Rank; synergy++)
        {
            Vectors.AddScaled(Window(values, trial, synergy), patterns[synergy], Amplitudes[trial][synergy]);
        }
    }
}
