namespace LimbSim.Simulation;

/// <summary>
/// A planar two-link arm. In the segments' pairs the first value is the upper arm's and the second the forearm's; their
/// defaults are as tabulated in MotorNet, which credits Nijhof and Kouwenhoven (2000).
/// </summary>
public sealed record LimbSettings : ISettings
{
    /// <summary>Each segment's mass.</summary>
    [Within(1e-6, 1000)]
    public JointPair MassKg { get; init; } = new(1.82, 1.43);

    /// <summary>Each segment's length.</summary>
    [Within(0.001, 10)]
    public JointPair LengthM { get; init; } = new(0.309, 0.333);

    /// <summary>The distance from each segment's inner joint to its centre of mass.</summary>
    [Within(0, 10)]
    public JointPair CenterOfMassM { get; init; } = new(0.135, 0.165);

    /// <summary>Each segment's moment of inertia about its centre of mass.</summary>
    [Within(1e-12, 1000)]
    public JointPair InertiaKgM2 { get; init; } = new(0.051, 0.057);

    /// <summary>Multiplies both segments' masses, and with them their inertias.</summary>
    [Within(0.001, 1000)]
    public double MassScale { get; init; } = 1;

    /// <summary>
    /// Multiplies both segments' lengths and centres of mass, and their inertias by its square. Masses and moment arms
    /// stay.
    /// </summary>
    [Within(0.01, 100)]
    public double LengthScale { get; init; } = 1;

    /// <summary>A point mass held in the hand.</summary>
    [Within(0, 1000)]
    public double HandLoadKg { get; init; }

    /// <summary>The starting posture, to which passive elasticity pulls.</summary>
    [Within(-360, 360)]
    public JointPair RestDeg { get; init; } = new(60, 90);

    /// <summary>The lower end of each joint's range.</summary>
    [Within(-360, 360)]
    public JointPair MinDeg { get; init; } = new(0, 0);

    /// <summary>The upper end of each joint's range.</summary>
    [Within(-360, 360)]
    public JointPair MaxDeg { get; init; } = new(135, 155);

    /// <summary>Passive elasticity about the rest posture.</summary>
    [Within(0, 1e6)]
    public JointPair StiffnessNmPerRad { get; init; } = new(6, 6);

    /// <summary>Joint viscosity.</summary>
    [Within(0, 1e6)]
    public JointPair ViscosityNmSPerRad { get; init; } = new(1.5, 1.5);

    /// <summary>The stiffness that a joint meets past the end of its range.</summary>
    [Within(0, 1e6)]
    public double LimitStiffnessNmPerRad { get; init; } = 100;

    /// <summary>How far past its range a joint may go before the simulation counts as diverged.</summary>
    [Within(0, 1e6)]
    public double DivergenceMarginDeg { get; init; } = 30;

    /// <summary>
    /// Gravity in the arm's plane, along the upper arm when the shoulder is at 0°. Zero is a horizontal plane.
    /// </summary>
    [Within(0, 100)]
    public double GravityMPerS2 { get; init; }

    /// <summary>Holds the hand, and so both joints, at the rest posture.</summary>
    public bool Isometric { get; init; }

    /// <summary>
    /// The same limb with both scales worked into its segments. Whatever uses their geometry starts from this.
    /// </summary>
    internal LimbSettings Scaled() =>
        this with
        {
            MassKg = MassKg.Times(MassScale),
            LengthM = LengthM.Times(LengthScale),
            CenterOfMassM = CenterOfMassM.Times(LengthScale),
            InertiaKgM2 = InertiaKgM2.Times(MassScale * LengthScale * LengthScale),
            MassScale = 1,
            LengthScale = 1,
        };
}
