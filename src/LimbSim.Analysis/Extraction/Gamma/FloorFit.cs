namespace LimbSim.Analysis;

/// <summary>
/// Fits the muscles again, each with a floor, since a recording's noise adds in power. This fit knows nothing of a
/// muscle's own activity, and spends synergies on any that there is, so it is kept only where that does little harm.
/// </summary>
internal static class FloorFit
{
    // Own activity with less power than the first is harmless, and with more than the second it is ruinous.
    private const double HarmlessOwnPower = 0.01;
    private const double MostOwnPower = 0.05;

    // The floors are given up if held-out muscles put the synergies this many times nearer to where they were.
    private const double MostDistanceRatio = 1.25;

    // A floor can be told from a baseline only where drives come to rest.
    private const double LeastRestingShare = 0.3;

    // A drive within this many standard errors of zero is put there.
    private const double LeastDeviations = 2.5;

    private const double SettledRad = 5e-4;
    private const int MostIterations = 60;

    /// <summary>Null if the model is better left as it is. The rows are those of a <see cref="BinSample"/>.</summary>
    public static GammaModel? IfSound(
        GammaModel model,
        double[][] rows,
        double ownPower,
        CancellationToken cancellationToken
    )
    {
        if (ownPower > MostOwnPower || IfDrivesRest(model, cancellationToken) is not { } withFloors)
        {
            return null;
        }

        bool isSound = ownPower < HarmlessOwnPower || IsBorneOut(model, withFloors, rows, cancellationToken);
        return isSound ? withFloors : null;
    }

    private static GammaModel? IfDrivesRest(GammaModel model, CancellationToken cancellationToken)
    {
        GammaModel withFloors = model.Copy();
        withFloors.FitDrives(ZeroSmallValues);
        if (withFloors.RestingShare() < LeastRestingShare)
        {
            return null;
        }

        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (withFloors.FitMuscles(hasFloor: true) < SettledRad)
            {
                break;
            }

            withFloors.FitDrives(ZeroSmallValues);
        }

        return withFloors;
    }

    /// <summary>
    /// Takes the floors out of the data, and lets held-out muscles move the new synergies. They stay if the floors
    /// turned them, and go back if the muscles' own activity did.
    /// </summary>
    private static bool IsBorneOut(
        GammaModel before,
        GammaModel after,
        double[][] rows,
        CancellationToken cancellationToken
    )
    {
        double[][] activities = [.. rows.Zip(after.Floors, WithoutFloor)];
        var start = new Components(after.Weights, after.Drives);
        double[][] judged = OwnActivityFit.Trial(activities, start, after.Baselines, cancellationToken).Weights;
        double fromAfterRad = Turns.Between(after.Weights, judged).Average();
        double fromBeforeRad = Turns.Between(before.Weights, judged).Average();
        return fromAfterRad <= MostDistanceRatio * fromBeforeRad;
    }

    private static double[] WithoutFloor(double[] values, double floor) =>
        Array.ConvertAll(values, value => Math.Sqrt(Math.Max(0, (value * value) - floor)));

    /// <summary>
    /// A drive that is free to follow the noise lets the weights spread outwards, so one within the noise is put at
    /// zero.
    /// </summary>
    private static void ZeroSmallValues(int synergy, double[] drive, double[] precision)
    {
        for (int bin = 0; bin < drive.Length; bin++)
        {
            bool standsOut = drive[bin] * Math.Sqrt(precision[bin]) > LeastDeviations;
            drive[bin] = standsOut ? drive[bin] : 0;
        }
    }
}
