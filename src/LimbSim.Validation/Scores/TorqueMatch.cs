namespace LimbSim.Validation;

/// <summary>
/// The direction in which each true synergy pushes the arm, against an estimate's weights on the same torques. The sign
/// counts, so chance is a right angle.
/// </summary>
/// <param name="Joints">The torques' names.</param>
/// <param name="Known">A unit vector for each true synergy.</param>
/// <param name="Found">One for each estimate, signed as its weights on the muscles are.</param>
internal sealed record TorqueMatch(IReadOnlyList<string> Joints, double[][] Known, double[][] Found)
{
    /// <summary>Null unless the truth has torques, and the estimate has weights on them all.</summary>
    public static TorqueMatch? Of(SynergySet estimate, SynergySet truth)
    {
        if (truth.Torques is not { } known || estimate.Weights is not { } weights)
        {
            return null;
        }

        int[] rows = [.. known.Muscles.Select(joint => NameMatch.IndexOf(joint, weights.Muscles))];
        double[] DirectionOf(double[] synergy)
        {
            double muscleSum = synergy.Where((_, row) => !IsOfArm(weights.Muscles[row])).Sum();
            return Vectors.Scaled(Vectors.Unit(Vectors.Pick(synergy, rows)), Math.CopySign(1, muscleSum));
        }

        return rows.Contains(-1)
            ? null
            : new(known.Muscles, RowWise.Units(known.Columns), [.. weights.Columns.Select(DirectionOf)]);
    }

    /// <summary>The estimate without its weights on the arm's torques and kinematics, which are no muscles.</summary>
    public static SynergySet MusclesOf(SynergySet estimate, SynergySet truth)
    {
        IReadOnlyList<string> channels = estimate.Weights?.Muscles ?? [];
        bool IsMuscle(string name) => !IsOfArm(name) || NameMatch.IndexOf(name, truth.Weights?.Muscles ?? []) >= 0;

        string[] muscles = [.. channels.Where(IsMuscle)];
        return muscles.Length > 0 && muscles.Length < channels.Count ? estimate.WithMuscles(muscles) : estimate;
    }

    public double AngleDeg(int row, int column) => Angle.DegreesFromCosine(Vectors.Dot(Known[row], Found[column]));

    private static bool IsOfArm(string name) => NameMatch.IndexOf(name, MotionLog.ChannelNames) >= 0;
}
