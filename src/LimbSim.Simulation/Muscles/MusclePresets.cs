namespace LimbSim.Simulation;

/// <summary>The arm's six muscle groups, as tabulated in MotorNet, and our own splits of them into named muscles that share a group's force equally.</summary>
internal static class MusclePresets
{
    private static readonly Muscle[] Groups =
    [
        new() { MaxForceN = 838, ShoulderArmM = -0.03 },
        new() { MaxForceN = 1207, ShoulderArmM = 0.03 },
        new()
        {
            MaxForceN = 1422,
            ElbowArmM = -0.014,
            ElbowArmMPerRad = -0.008,
        },
        new()
        {
            MaxForceN = 1549,
            ElbowArmM = 0.025,
            ElbowArmMPerRad = -0.0044,
        },
        new()
        {
            MaxForceN = 414,
            ShoulderArmM = -0.03,
            ElbowArmM = -0.016,
            ElbowArmMPerRad = -0.0114,
        },
        new()
        {
            MaxForceN = 603,
            ShoulderArmM = 0.03,
            ElbowArmM = 0.03,
            ElbowArmMPerRad = -0.0064,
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
        IEnumerable<Muscle> listed = settings.Task?.OwnMuscles(settings)
            ?? muscles.Custom
            ?? (settings.Mode == SimulationMode.OpenLoop ? Numbered(muscles.Count) : Preset(muscles.Count));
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

    private static int CountOf(string[][] split) => split.Sum(names => names.Length);

    private static IEnumerable<Muscle> Numbered(int count) =>
        Enumerable.Range(1, count).Select(number => new Muscle { Name = Invariant($"M{number}") });

    private static IEnumerable<Muscle> Preset(int count) =>
        Splits
            .Single(split => CountOf(split) == count)
            .SelectMany(
                (names, group) =>
                    names.Select(name =>
                        Groups[group] with
                        {
                            Name = name,
                            MaxForceN = Groups[group].MaxForceN / names.Length,
                        }
                    )
            );
}
