namespace LimbSim.Analysis;

/// <summary>A fitted <see cref="OwnActivityModel"/>, in the scale of the rows that it was given.</summary>
internal sealed record OwnActivityFit(
    double[][] Weights,
    double[] Baselines,
    HeldOutCheck Check,
    bool Converged,
    int Iterations
)
{
    private const double RestingQuantile = 0.05;
    private const int IterationsForLawsAlone = 4;
    private const int TrialIterations = 20;
    private const int MostIterations = 80;

    // It goes on while it can gain anything, but a fit that turns by less than the second has settled well enough.
    private const double StillRad = 1e-4;
    private const double SettledRad = 3e-3;

    // Starts have found different synergies if some pair's cosine is below this, which is 30°.
    private const double LeastCosineOfSame = 0.866;

    // A lead in log likelihood for each value that is smaller than this may still be lost after the trial.
    private const double LeastClearLead = 0.02;

    /// <summary>
    /// Resting levels can cost a start one of its synergies, and so can taking them away, since a weak synergy may show
    /// only in the mean. Both are tried, and the one that better predicts held-out muscles goes on. If they
    /// differ and neither is clearly ahead, both go on, and the choice is made at the end.
    /// </summary>
    public static OwnActivityFit Of(
        double[][] rows,
        int rank,
        int halfLifeBins,
        Nmf start,
        CancellationToken cancellationToken
    )
    {
        double[] rests = [.. rows.Select(row => Stats.Quantile(Stats.Sorted(row), RestingQuantile))];
        double[][] firstBaselines = [rests, new double[rests.Length]];
        OwnActivityModel[] trials =
        [
            .. firstBaselines
                .Select(baselines => TrialFromNmf(rows, baselines, rank, start, cancellationToken))
                .OrderByDescending(trial => trial.HeldOutScore),
        ];
        OwnActivityModel[] finalists = IsCloseRace(trials[0], trials[1]) ? trials : [trials[0]];
        OwnActivityFit[] fits = [.. finalists.Select(model => Finish(model, halfLifeBins, cancellationToken))];
        return fits.Zip(finalists).MaxBy(each => each.Second.HeldOutScore).First;
    }

    /// <summary>A few iterations from these synergies and baselines.</summary>
    public static OwnActivityModel Trial(
        double[][] rows,
        Components first,
        double[] baselines,
        CancellationToken cancellationToken
    )
    {
        double[][] weights = RowWise.Scaled(first.Weights, first.Drives.Select(drive => Stats.Rms(drive)));
        var model = new OwnActivityModel(rows, weights, baselines);
        for (int iteration = -IterationsForLawsAlone; iteration < TrialIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            model.Infer();
            if (iteration >= 0)
            {
                model.FitMuscles();
            }
        }

        return model;
    }

    private static bool IsCloseRace(OwnActivityModel leader, OwnActivityModel other)
    {
        int values = leader.HeldOutErrors.Sum(errors => errors.Length);
        if (leader.HeldOutScore - other.HeldOutScore > LeastClearLead * values)
        {
            return false;
        }

        double[][] cosines = RowWise.Pairwise(leader.Weights, other.Weights, (one, two) => Vectors.Cosine(one, two));
        return Assignment.Best(cosines).Any(pair => cosines[pair.Row][pair.Column] < LeastCosineOfSame);
    }

    private static OwnActivityFit Finish(OwnActivityModel model, int halfLifeBins, CancellationToken cancellationToken)
    {
        double turnRad = double.PositiveInfinity;
        int iterations = TrialIterations;
        while (turnRad > StillRad && iterations < MostIterations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double[][] before = model.Weights;
            model.Infer();
            model.FitMuscles();
            turnRad = Turns.Between(before, model.Weights).Max();
            iterations++;
        }

        HeldOutCheck check = HeldOutCheck.Of(model, halfLifeBins);
        return new(model.Weights, model.Baselines, check, Converged: turnRad < SettledRad, iterations);
    }

    /// <summary>A few iterations, from least squares on what each muscle has above its baseline.</summary>
    private static OwnActivityModel TrialFromNmf(
        double[][] rows,
        double[] baselines,
        int rank,
        Nmf start,
        CancellationToken cancellationToken
    )
    {
        Components first = start.Solve([.. rows.Zip(baselines, PartAbove)], rank, cancellationToken);
        return Trial(rows, first, baselines, cancellationToken);
    }

    private static double[] PartAbove(double[] values, double level) =>
        Array.ConvertAll(values, value => Math.Max(0, value - level));
}
