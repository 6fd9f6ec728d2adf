using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// Fits a <see cref="ShiftModel"/> to some trials by least squares. It takes the uses, the patterns and the baseline in
/// turn, and no step raises the residual.
/// </summary>
/// <param name="table">The trials.</param>
/// <param name="reach">How far one iteration may move an onset, in samples; anywhere if null.</param>
/// <param name="cancellationToken">Checked at every iteration.</param>
internal sealed class ShiftSolver(TrialTable table, int? reach, CancellationToken cancellationToken)
{
    private const int PatternSweeps = 2;
    private const int IterationsAfterSlide = 3;
    private const int MostSlideRounds = 6;

    // A residual under this share of the data's energy is as good as none.
    private const double NegligibleShare = 1e-6;

    // A slide must beat what a few more iterations would gain anyway.
    private const double LeastSlideGain = 1e-3;

    private readonly double[][] residuals = [.. table.Trials.Select(trial => new double[trial.Length])];

    /// <summary>Iterates until the residual falls by less than this share of it. Returns whether it did.</summary>
    public bool Settle(ShiftModel model, double tolerance, int mostIterations)
    {
        for (int iteration = 0; iteration < mostIterations; iteration++)
        {
            double before = model.Residual;
            Iterate(model);
            if (before - model.Residual <= tolerance * Math.Max(model.Residual, NegligibleShare * table.Energy))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A pattern that sits off centre in its window loses one end, and iterations cannot mend that. So each is slid by
    /// each step either way, for as long as that helps.
    /// </summary>
    public ShiftModel WithBestSlides(ShiftModel model, int[] steps)
    {
        for (int round = 0; round < MostSlideRounds; round++)
        {
            ShiftModel before = model;
            for (int synergy = 0; synergy < model.Rank; synergy++)
            {
                foreach (int step in steps)
                {
                    ShiftModel? better = Slid(model, synergy, step) ?? Slid(model, synergy, -step);
                    model = better ?? model;
                }
            }

            if (model == before)
            {
                break;
            }
        }

        return model;
    }

    private ShiftModel? Slid(ShiftModel model, int synergy, int points)
    {
        ShiftModel slid = model.Copy();
        slid.Slide(synergy, points, table);
        for (int iteration = 0; iteration < IterationsAfterSlide; iteration++)
        {
            Iterate(slid);
        }

        return slid.Residual < (1 - LeastSlideGain) * model.Residual ? slid : null;
    }

    private void Iterate(ShiftModel model)
    {
        cancellationToken.ThrowIfCancellationRequested();
        UpdateUses(model);
        for (int sweep = 0; sweep < PatternSweeps; sweep++)
        {
            for (int synergy = 0; synergy < model.Rank; synergy++)
            {
                UpdatePattern(model, synergy);
            }

            UpdateBaseline(model);
        }

        model.Residual = RowWise.Energy(residuals);
        model.Iterations++;
    }

    private void UpdateUses(ShiftModel model)
    {
        var search = new OnsetSearch(model);
        foreach ((int trial, double[] residual) in residuals.Index())
        {
            if (reach is { } samples)
            {
                search.Nudge(table, trial, samples);
            }
            else
            {
                search.Search(table, trial, [model.Iterations % model.Rank]);
            }

            model.Rebuild(trial, residual);
            Vectors.Scale(residual, -1);
            Vectors.AddScaled(residual, table.Trials[trial], 1);
        }
    }

    /// <summary>
    /// A pattern comes once in a trial, so its values do not overlap, and each one's best is its own regression on the
    /// amplitudes, or zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdatePattern(ShiftModel model, int synergy)
    {
        double[] pattern = model.Patterns[synergy];
        var change = new double[pattern.Length];
        double weight = 0;
        for (int trial = 0; trial < residuals.Length; trial++)
        {
            double amplitude = model.Amplitudes[trial][synergy];
            Vectors.AddScaled(change, model.Window(residuals[trial], trial, synergy), amplitude);
            weight += amplitude * amplitude;
        }

        if (weight == 0)
        {
            Restart(model, synergy);
            return;
        }

        for (int i = 0; i < pattern.Length; i++)
        {
            change[i] = Math.Max(change[i] / weight, -pattern[i]);
            pattern[i] += change[i];
        }

        for (int trial = 0; trial < residuals.Length; trial++)
        {
            Vectors.AddScaled(
                model.Window(residuals[trial], trial, synergy),
                change,
                -model.Amplitudes[trial][synergy]
            );
        }
    }

    /// <summary>A synergy that no trial uses starts again from what is left of the trial that is fitted worst.</summary>
    private void Restart(ShiftModel model, int synergy)
    {
        (int worst, double[] residual) = residuals.Index().MaxBy(each => Vectors.Length(each.Item));
        Span<double> left = model.Window(residual, worst, synergy);
        for (int i = 0; i < left.Length; i++)
        {
            model.Patterns[synergy][i] = Math.Max(0, left[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateBaseline(ShiftModel model)
    {
        int muscles = model.Muscles;

        // Whole trials are summed first, and then folded, since long runs are quicker than short ones.
        var bySample = new double[residuals.Max(residual => residual.Length)];
        long valueCount = 0;
        foreach (double[] residual in residuals)
        {
            Vectors.AddScaled(bySample.AsSpan(0, residual.Length), residual, 1);
            valueCount += residual.Length;
        }

        var change = new double[muscles];
        for (int start = 0; start < bySample.Length; start += muscles)
        {
            Vectors.AddScaled(change, bySample.AsSpan(start, muscles), (double)muscles / valueCount);
        }

        for (int muscle = 0; muscle < muscles; muscle++)
        {
            change[muscle] = Math.Max(change[muscle], -model.Baseline[muscle]);
            model.Baseline[muscle] += change[muscle];
        }

        for (int start = 0; start < bySample.Length; start += muscles)
        {
            change.CopyTo(bySample, start);
        }

        foreach (double[] residual in residuals)
        {
            Vectors.AddScaled(residual, bySample.AsSpan(0, residual.Length), -1);
        }
    }
}
