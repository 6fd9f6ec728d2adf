namespace LimbSim.Reports;

/// <summary>The start of a simulation, frame by frame, as a picture of its arm needs it.</summary>
internal sealed class ArmScene
{
    public const double FramesPerS = MuscleActivity.FramesPerS;

    // A muscle is fully lit at the level that this share of all the muscles' frames lie under.
    private const double BrightShare = 0.97;

    // The first picture leaves room for this much of the record on either side.
    private const double MarginS = 2;

    public ArmScene(Dataset dataset)
    {
        Limb = dataset.Settings.Limb.Scaled();
        int[] starts = MuscleActivity.Starts(dataset.Recording.Clock, FramesPerS);
        FrameCount = starts.Length - 1;
        if (dataset is not { Torque: not null, Kinematics: { } kinematics })
        {
            return;
        }

        AnglesDeg = [.. kinematics.Rows.Take(2).Select(row => MuscleActivity.Means(row, starts))];
        Gates = [.. (dataset.Truth.Gates?.Rows ?? []).Select(row => MuscleActivity.Means(row, starts))];
        if (dataset.Activity is { } activity)
        {
            Paths = MusclePath.Of(activity.Muscles, Limb);
            Glows = GlowsOf(activity.Levels);
        }
    }

    public LimbSettings Limb { get; }

    public int FrameCount { get; }

    public bool HasArm => AnglesDeg.Length > 0;

    /// <summary>Under gravity the arm is seen from the side, and hangs down at 0°.</summary>
    public bool Hangs => Limb.GravityMPerS2 > 0;

    /// <summary>The shoulder's and the elbow's; empty with no arm.</summary>
    public double[][] AnglesDeg { get; } = [];

    public double[][] Gates { get; } = [];

    /// <summary>One for each muscle, recorded or not.</summary>
    public MusclePath[] Paths { get; } = [];

    /// <summary>Each muscle's excitation, on one scale for all from 0 to 1.</summary>
    public double[][] Glows { get; } = [];

    /// <summary>The frame for a still picture: the one in which the muscles, or else the gates, differ most.</summary>
    public int StillFrame()
    {
        int margin = Math.Min((int)(MarginS * FramesPerS), (FrameCount - 1) / 2);
        double[][] rows = Glows.Length > 0 ? Glows : Gates;
        return rows.Length == 0 ? margin : Enumerable.Range(margin, FrameCount - (2 * margin)).MaxBy(Contrast);

        double Contrast(int frame) => Stats.Variance([.. rows.Select(row => row[frame])]);
    }

    private static double[][] GlowsOf(double[][] levels)
    {
        double[] all = [.. levels.SelectMany(row => row)];
        Array.Sort(all);
        double bright = Math.Max(all[(int)(BrightShare * (all.Length - 1))], 0.1 * all[^1]);
        return [.. levels.Select(GlowOf)];

        double[] GlowOf(double[] row) => Array.ConvertAll(row, level => bright > 0 ? Math.Min(1, level / bright) : 0);
    }
}
