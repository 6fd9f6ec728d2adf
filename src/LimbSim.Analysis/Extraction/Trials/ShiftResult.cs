namespace LimbSim.Analysis;

/// <summary>Turns a fitted <see cref="ShiftModel"/> into a result, in the recording's scale and in seconds.</summary>
internal sealed class ShiftResult(Envelopes envelopes, TrialTable table, ShiftModel model)
{
    // A synergy whose onset is at one end of its range in more trials than this is being held back.
    private const double MostPinnedShare = 0.5;

    // Ends that are this high, as a share of the pattern's peak, have been cut off.
    private const double MostEndShare = 0.6;

    public Extraction AsExtraction(bool converged)
    {
        int[] order = [.. Enumerable.Range(0, model.Rank).OrderByDescending(EnergyOf)];
        double[][][] patterns = [.. order.Select(InRecordingScale)];
        (double[] Weights, double[] Course)[] nearest = [.. patterns.Select(TemporalPatterns.NearestNonNegative)];
        double[] reciprocals = [.. envelopes.Scales.Select(scale => 1 / scale)];
        double[][] weights = [.. nearest.Select(each => Vectors.Product(each.Weights, reciprocals))];
        double[][] drives = [.. order.Zip(nearest, (synergy, each) => DriveOf(synergy, each.Course))];
        var components = new Components(weights, drives)
        {
            Constants = model.Baseline,
            Converged = converged,
            Iterations = model.Iterations,
            Warnings = [.. Doubts(order)],
        };

        IEnumerable<double[]> rebuilt = Enumerable
            .Range(0, model.Muscles)
            .Select(muscle => model.Rebuilt(table, muscle));
        FitQuality fit = FitQuality.Of(envelopes.Data.Rows, rebuilt, model.Rank);
        var unit = new TemporalPatterns(envelopes.Data.Channels, [.. patterns.Select(TemporalPatterns.Unit)]);
        double[] sizes = [.. patterns.Select(pattern => Math.Sqrt(RowWise.Energy(pattern)))];
        return new(envelopes, components, fit, set => set.WithPatterns(unit).WithUses([.. Uses(order, sizes)]));
    }

    private double EnergyOf(int synergy) =>
        Vectors.Length(model.Patterns[synergy]) * Vectors.Length(RowWise.Column(model.Amplitudes, synergy));

    private double[][] InRecordingScale(int synergy) =>
        RowWise.Scaled(TrialTable.ByMuscle(model.Patterns[synergy], model.Muscles), envelopes.Scales);

    private double[] DriveOf(int synergy, double[] course)
    {
        var drive = new double[envelopes.SampleCount];
        foreach ((int index, Episode trial) in envelopes.Episodes.Index())
        {
            Span<double> window = drive.AsSpan(trial.First + model.Onsets[index][synergy], course.Length);
            Vectors.AddScaled(window, course, model.Amplitudes[index][synergy]);
        }

        return drive;
    }

    private IEnumerable<SynergyUse> Uses(int[] order, double[] sizes)
    {
        Clock clock = envelopes.Data.Clock;
        foreach ((int index, Episode trial) in envelopes.Episodes.Index())
        {
            foreach ((int place, int synergy) in order.Index())
            {
                double onsetS = clock[trial.First + model.Onsets[index][synergy]] - clock[trial.First];
                yield return new(index, place, sizes[place] * model.Amplitudes[index][synergy], onsetS);
            }
        }
    }

    private IEnumerable<string> Doubts(int[] order)
    {
        string[] names = SynergySet.NumberedNames(order.Length);
        string[] cut = [.. names.Where((_, place) => IsCutOff(order[place]) && !IsPinned(order[place]))];
        if (cut.Length > 0)
        {
            yield return $"Still high at one end, and so perhaps cut short: {Wording.List(cut)}. "
                + "Try a longer --synergy-ms.";
        }
    }

    private bool IsCutOff(int synergy)
    {
        double[] sizes = [.. model.Patterns[synergy].Chunk(model.Muscles).Select(point => Vectors.Length(point))];
        return Math.Max(sizes[0], sizes[^1]) > MostEndShare * sizes.Max();
    }

    /// <summary>It is then the trial's own edge that cuts it, and a longer synergy would not help.</summary>
    private bool IsPinned(int synergy)
    {
        bool IsAtEdge(int[] onsets, int trial) =>
            onsets[synergy] == 0 || onsets[synergy] == table.SamplesIn(trial) - model.Points;

        return model.Onsets.Where(IsAtEdge).Count() > MostPinnedShare * model.Onsets.Length;
    }
}
