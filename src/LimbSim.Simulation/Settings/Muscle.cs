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

    internal JointPair MomentArmsM(double elbowRad) => new(ShoulderArmM, ElbowArmM + (ElbowArmMPerRad * elbowRad));

    internal JointPair MaxTorqueNm(double elbowRad) => MomentArmsM(elbowRad).Times(-MaxForceN);
}
