namespace LimbSim.Papers;

/// <summary>A figure-eight dataset's movements, held against what was planned and planted.</summary>
internal static class DrawingTruth
{
    private const int PointsPerPath = 200;

    /// <summary>The planned and the real path of the hand in each eight, over its whole trial.</summary>
    public static HandPath[] Eights(Dataset dataset)
    {
        var plan = new DrawingPlan(dataset.Settings, dataset.Settings.FigureEight!);
        var arm = new Arm(dataset.Settings.Limb);
        Recording hand = dataset.Kinematics!.WithChannels(["hand_x_m", "hand_y_m"]);
        IEnumerable<Trial> eights = plan.Trials.Where(trial =>
            trial.Task.StartsWith("eight", StringComparison.Ordinal)
        );
        return [.. eights.Select(trial => PathIn(trial, plan, arm, hand))];
    }

    /// <summary>
    /// The planted modules as one movement's correlations see them: each weight over its muscle's standard deviation.
    /// </summary>
    public static double[][] Standardized(SynergyWeights planted, Envelopes envelopes, Movement movement)
    {
        double[] gains =
        [
            .. movement.Rows.Select((row, muscle) => 1 / (Stats.StandardDeviation(row) * envelopes.Scales[muscle])),
        ];
        return [.. planted.Columns.Select(module => Vectors.Product(module, gains))];
    }

    /// <summary>The largest principal angle between a movement's three components and the planted modules.</summary>
    public static double LargestAngleDeg(SynergyWeights planted, Envelopes envelopes, Movement movement)
    {
        double[][] modules = Standardized(planted, envelopes, movement);
        return Angle.DegreesFromCosine(Subspaces.PrincipalCosines(modules, movement.Principal.Loadings)[^1]);
    }

    private static HandPath PathIn(Trial trial, DrawingPlan plan, Arm arm, Recording hand)
    {
        var planned = new (double XM, double YM)[PointsPerPath];
        var drawn = new (double XM, double YM)[PointsPerPath];
        for (int point = 0; point < PointsPerPath; point++)
        {
            double timeS = double.Lerp(trial.StartS, trial.EndS, (double)point / PointsPerPath);
            int sample = hand.Clock.FirstAtOrAfter(timeS);
            planned[point] = arm.Hand(plan.StateAt(hand.Clock[sample]).AngleRad);
            drawn[point] = (hand[0][sample], hand[1][sample]);
        }

        return new(trial, planned, drawn);
    }
}

/// <summary>Where the hand should have been in a trial, and where it was at the same moments.</summary>
internal sealed record HandPath(Trial Trial, (double XM, double YM)[] Planned, (double XM, double YM)[] Drawn)
{
    public double RmsErrorMm => 1000 * Stats.Rms([.. Planned.Zip(Drawn, DistanceM)]);

    private static double DistanceM((double XM, double YM) from, (double XM, double YM) to) =>
        double.Hypot(from.XM - to.XM, from.YM - to.YM);
}
