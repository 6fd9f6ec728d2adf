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
    private const int MostIterations = 80;

    // It goes on while it can gain anything, but a fit that turns by less than the second has settled well enough.
    private const double StillRad = 1e-4;
    private const double SettledRad = 3e-3;

    /// <summary>Starts from least squares on what each muscle has above its resting level.</summary>
    public static OwnActivityFit Of(
        double[][] rows,
        int rank,
        int halfLifeBins,
        Nmf start,
        CancellationToken cancellationToken
    )
    {
        double[] rests = [.. rows.Select(row => Stats.Quantile(Stats.Sorted(row), RestingQuantile))];
        Components first = start.Solve([.. rows.Zip(rests, PartAbove)], rank, cancellationToken);
        double[][] weights = RowWise.Scaled(first.Weights, first.Drives.Select(drive => Stats.Rms(drive)));
        var model = new OwnActivityModel(rows, weights, rests);
        for (int iteration = 0; iteration < IterationsForLawsAlone; iteration++)
        {
            model.Infer();
        }

        double turnRad = double.PositiveInfinity;
        int iterations = 0;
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

    private static double[] PartAbove(double[] values, double level) =>
        Array.ConvertAll(values, value => Math.Max(0, value - level));
}
