namespace LimbSim.Simulation;

/// <summary>One muscle. Its torque is minus moment arm times force, so a flexor's moment arm is negative.</summary>
public sealed record Muscle : ISettings
{
    /// <summary>The name of its EMG channel.</summary>
    public string Name { get; init; } = "";

    /// <summary>Its force at full activation.</summary>
    [Within(1e-6, 1e6)]
    public double MaxForceN { get; init; }

    /// <summary>Its moment arm at the shoulder.</summary>
    [Within(-1, 1)]
    public double ShoulderArmM { get; init; }

    /// <summary>Its moment arm at the straight elbow.</summary>
    [Within(-1, 1)]
    public double ElbowArmM { get; init; }

    /// <summary>How the elbow's moment arm changes with the elbow's angle.</summary>
    [Within(-1, 1)]
    public double ElbowArmMPerRad { get; init; }

    /// <summary>For Hill muscles, the fibre's length at which it is strongest.</summary>
    [Within(0.001, 10)]
    public double? OptimalFiberM { get; init; }

    /// <summary>For Hill muscles, the length of the rigid tendon.</summary>
    [Within(0, 10)]
    public double? TendonM { get; init; }

    /// <summary>
    /// For Hill muscles, the length of fibre and tendon together, with the shoulder at 90° and the elbow straight.
    /// </summary>
    [Within(0.001, 10)]
    public double? PathM { get; init; }

    /// <summary>How much longer the path is than <see cref="PathM"/>. Its derivatives are the moment arms.</summary>
    internal double PathChangeM(JointPair angleRad)
    {
        double meanElbowArmM = ElbowArmM + (ElbowArmMPerRad * angleRad.Elbow / 2);
        return (ShoulderArmM * (angleRad.Shoulder - (Math.PI / 2))) + (meanElbowArmM * angleRad.Elbow);
    }

    /// <summary>The fibre's length, for a muscle that has a path and a tendon.</summary>
    internal double FiberM(JointPair angleRad) => PathM!.Value + PathChangeM(angleRad) - TendonM!.Value;

    internal JointPair MomentArmsM(double elbowRad) => new(ShoulderArmM, ElbowArmM + (ElbowArmMPerRad * elbowRad));

    internal JointPair MaxTorqueNm(double elbowRad) => MomentArmsM(elbowRad).Times(-MaxForceN);
}
