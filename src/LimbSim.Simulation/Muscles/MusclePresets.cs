namespace LimbSim.Simulation;

/// <summary>
/// The arm's six muscle groups, as tabulated in MotorNet, and our own splits of them into named muscles that share a
/// group's force equally.
/// </summary>
internal static class MusclePresets
{
    private static readonly Muscle[] Groups =
    [
        new()
        {
            MaxForceN = 838,
            ShoulderArmM = -0.03,
            OptimalFiberM = 0.134,
            TendonM = 0.039,
            PathM = 0.151,
        },
        new()
        {
            MaxForceN = 1207,
            ShoulderArmM = 0.03,
            OptimalFiberM = 0.140,
            TendonM = 0.066,
            PathM = 0.2322,
        },
        new()
        {
            MaxForceN = 1422,
            ElbowArmM = -0.014,
            ElbowArmMPerRad = -0.008,
            OptimalFiberM = 0.092,
            TendonM = 0.172,
            PathM = 0.2859,
        },
        new()
        {
            MaxForceN = 1549,
            ElbowArmM = 0.025,
            ElbowArmMPerRad = -0.0044,
            OptimalFiberM = 0.093,
            TendonM = 0.187,
            PathM = 0.2355,
        },
        new()
        {
            MaxForceN = 414,
            ShoulderArmM = -0.03,
            ElbowArmM = -0.016,
            ElbowArmMPerRad = -0.0114,
            OptimalFiberM = 0.137,
            TendonM = 0.204,
            PathM = 0.3329,
        },
        new()
        {
            MaxForceN = 603,
            ShoulderArmM = 0.03,
            ElbowArmM = 0.03,
            ElbowArmMPerRad = -0.0064,
            OptimalFiberM = 0.127,
            TendonM = 0.217,
            PathM = 0.2989,
        },
    ];

    // For each preset, the muscles of each group in the order above.
    private static readonly string[][][] Splits =
    [
        [
            ["shoulder_flexors"],
            ["shoulder_extensors"],
            ["elbow_flexors"],
            ["elbow_extensors"],
            ["biceps"],
            ["triceps_long"],
        ],
        [
            ["pectoralis", "deltoid_anterior"],
            ["deltoid_posterior"],
            ["brachialis"],
            ["triceps_lateral"],
            ["biceps"],
            ["triceps_long"],
        ],
        [
            ["pectoralis", "deltoid_anterior"],
            ["deltoid_posterior", "latissimus"],
            ["brachialis", "brachioradialis"],
            ["triceps_lateral", "triceps_medial"],
            ["biceps"],
            ["triceps_long"],
        ],
        [
            ["pectoralis", "deltoid_anterior"],
            ["deltoid_posterior", "latissimus", "teres_major"],
            ["brachialis", "brachioradialis"],
            ["triceps_lateral", "triceps_medial"],
            ["biceps_short", "biceps_long"],
            ["triceps_long"],
        ],
        [
            ["pectoralis_clavicular", "pectoralis_sternal", "deltoid_anterior", "coracobrachialis"],
            ["deltoid_posterior", "latissimus", "teres_major"],
            ["brachialis", "brachioradialis", "pronator_teres"],
            ["triceps_lateral", "triceps_medial", "anconeus"],
            ["biceps_short", "biceps_long"],
            ["triceps_long"],
        ],
    ];

    public static IEnumerable<int> Counts => Splits.Select(CountOf);

    /// <summary>The scenario's muscles. In open loop they pull on nothing, and are only numbered.</summary>
    public static Muscle[] For(SimulationSettings settings)
    {
        MuscleSettings muscles = settings.Muscles;
        bool hasLimb = settings.Mode != SimulationMode.OpenLoop;
        IEnumerable<Muscle> listed = muscles.Custom ?? (hasLimb ? Preset(muscles.Count) : Numbered(muscles.Count));
        return
        [
            .. listed.Select(muscle =>
                muscle with
                {
                    Name = muscle.Name.Trim(),
                    MaxForceN = muscle.MaxForceN * muscles.ForceScale,
                }
            ),
        ];
    }

    /// <summary>Muscles that pull on nothing.</summary>
    public static Muscle[] Named(IEnumerable<string> names) =>
        [.. names.Select(name => new Muscle { Name = name.Trim() })];

    private static int CountOf(string[][] split) => split.Sum(names => names.Length);

    private static Muscle[] Numbered(int count) =>
        Named(Enumerable.Range(1, count).Select(number => Invariant($"M{number}")));

    private static IEnumerable<Muscle> Preset(int count)
    {
        string[][] split = Splits.Single(each => CountOf(each) == count);
        foreach ((Muscle group, string[] names) in Groups.Zip(split))
        {
            foreach (string name in names)
            {
                yield return group with
                {
                    Name = name,
                    MaxForceN = group.MaxForceN / names.Length,
                };
            }
        }
    }
}
