using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>What each key of the limb and its controllers does to the motion.</summary>
public class LimbEffectTests
{
    private const double StepS = 0.001;

    private static readonly SimulationSettings Quiet = new()
    {
        DurationS = 8,
        RateHz = 1000,
        Noise = new()
        {
            SignalDependent = 0,
            Sensor = 0,
            RecordingSnrDb = double.PositiveInfinity,
        },
    };

    private static readonly SimulationSettings Torque = Quiet with
    {
        Mode = SimulationMode.Torque,
        Controllers = new() { Count = 1 },
    };

    [Test]
    public void Posture_and_lengths_place_the_hand([Values(1, 1.5)] double scale)
    {
        Recording motion = Simulator
            .Run(
                Torque with
                {
                    Limb = new()
                    {
                        RestDeg = new(90, 90),
                        LengthM = new(0.4, 0.25),
                        LengthScale = scale,
                    },
                }
            )
            .Kinematics;
        Assert.That(
            motion.Rows.Select(row => row[0]),
            Is.EqualTo(new[] { 90, 90, 0, 0, -0.25 * scale, 0.4 * scale }).Within(1e-12)
        );
    }

    [Test]
    public void The_elbows_posture_sets_the_muscles_leverage([Values(30, 120)] double elbowDeg)
    {
        Dataset held = Simulator.Run(
            Quiet with
            {
                Limb = new() { RestDeg = new(60, elbowDeg), Isometric = true },
                Muscles = new()
                {
                    Custom =
                    [
                        new()
                        {
                            Name = "flexor",
                            MaxForceN = 100,
                            ElbowArmM = -0.01,
                            ElbowArmMPerRad = -0.02,
                        },
                    ],
                    Tonic = 0.5,
                },
                Synergies = new()
                {
                    Weights =
                    [
                        [1],
                    ],
                },
                Controllers = new() { KpNmPerRad = default },
            }
        );
        Assert.That(
            held.Torque[1][^1],
            Is.EqualTo(50 * (0.01 + (0.02 * double.DegreesToRadians(elbowDeg)))).Within(1e-9)
        );
    }

    [TestCase(4, 1, 2)]
    [TestCase(1, 3, 3)]
    [TestCase(0.01, 0.5, 0.05)]
    public void A_scaled_arm_makes_the_same_swing_at_the_pace_of_its_inertia(
        double massScale,
        double lengthScale,
        double slowing
    )
    {
        LimbSettings limb = new() { ViscosityNmSPerRad = default },
            scaled = limb with { MassScale = massScale, LengthScale = lengthScale };
        SettingsCheck.Run(new() { Limb = scaled });
        Assert.That(
            After(scaled, new(1, 0.5), 500, StepS * slowing)
                .AngleRad.Minus(After(limb, new(1, 0.5), 500).AngleRad)
                .Length,
            Is.LessThan(1e-12)
        );
    }

    [TestCase(1.43, 0.333, 0)]
    [TestCase(3, 0.333, 0)]
    [TestCase(1.43, 0.333, 2)]
    [TestCase(1.43, 0.5, 2)]
    public void The_forearms_mass_length_and_load_resist_the_elbow(double massKg, double lengthM, double loadKg)
    {
        // A huge upper arm holds the shoulder still.
        LimbSettings limb = new()
        {
            MassKg = new(1e9, massKg),
            LengthM = new(0.309, lengthM),
            HandLoadKg = loadKg,
        };
        double inertiaKgM2 = 0.057 + (massKg * 0.165 * 0.165) + (loadKg * lengthM * lengthM);
        Assert.That(
            After(limb, new(0, 1), 1, 1e-6).VelocityRadPerS.Elbow / 1e-6,
            Is.EqualTo(1 / inertiaKgM2).Within(0.01).Percent
        );
    }

    [Test]
    public void Stiffness_sets_how_far_a_steady_torque_bends_each_joint()
    {
        LimbSettings limb = new() { StiffnessNmPerRad = new(4, 10) };
        Assert.That(
            After(limb, new(1, -2), 20_000).AngleRad.Minus(limb.RestDeg.InRadians).Minus(new(0.25, -0.2)).Length,
            Is.LessThan(1e-6)
        );
    }

    [Test]
    public void Viscosity_sets_the_speed_that_a_steady_torque_reaches()
    {
        LimbSettings limb = new() { StiffnessNmPerRad = default, ViscosityNmSPerRad = new(20, 50) };
        Assert.That(After(limb, new(1, -1), 1000).VelocityRadPerS.Minus(new(0.05, -0.02)).Length, Is.LessThan(1e-4));
    }

    [Test]
    public void Under_gravity_a_slack_arm_comes_to_hang_straight_down() =>
        Assert.That(
            After(
                new()
                {
                    GravityMPerS2 = 9.81,
                    StiffnessNmPerRad = default,
                    MinDeg = new(-90, -90),
                },
                default,
                20_000
            ).AngleRad.Length,
            Is.LessThan(1e-4)
        );

    [Test]
    public void The_torque_is_the_gains_times_the_state_one_delay_ago([Values(0, 80)] int delayMs)
    {
        Dataset run = Simulator.Run(
            Torque with
            {
                Controllers = new()
                {
                    TargetsDeg = [new(90, 120)],
                    KpNmPerRad = new(2, 5),
                    KdNmSPerRad = new(0.1, 0.3),
                    DelayMs = delayMs,
                },
            }
        );
        double[][] motion = run.Kinematics.Rows;
        double[] expected = Synthetic.Series(8000, i =>
            run.Truth.Gates[0][i]
            * double.DegreesToRadians(
                (5 * (120 - motion[1][Math.Max(0, i - delayMs)])) - (0.3 * motion[3][Math.Max(0, i - delayMs)])
            )
        );
        Assert.That(
            Stats.Rms(Vectors.Combine([run.Torque.Rows[1], expected], [1, -1])),
            Is.LessThan(1e-12 * Stats.Rms(expected))
        );
    }

    [Test]
    public void The_stretch_reflex_excites_only_a_muscle_that_lengthens()
    {
        Muscle[] muscles = [new() { ShoulderArmM = 0.03 }, new() { ShoulderArmM = -0.03 }];
        var pool = new Motoneurons(
            Quiet with
            {
                Muscles = new() { StretchReflexSPerM = 2 },
            },
            muscles,
            [
                [1, 1],
            ]
        );
        pool.Fire(0, [0], new(default, new(1.5, 0)));
        Assert.That(pool.Latest, Is.EqualTo(new[] { 2 * 0.03 * 1.5, 0 }).Within(1e-15));
    }

    [Test]
    public void The_stretch_reflex_slows_the_arm() =>
        Assert.That(
            Stats.Rms(Simulator.Run(Quiet with { Muscles = new() { StretchReflexSPerM = 1 } }).Kinematics[2]),
            Is.LessThan(0.9 * Stats.Rms(Simulator.Run(Quiet).Kinematics[2]))
        );

    [Test]
    public void A_held_arm_stays_still_and_its_drives_are_its_gates()
    {
        Dataset held = Simulator.Run(
            Quiet with
            {
                Limb = new() { Isometric = true, GravityMPerS2 = 9.81 },
            }
        );
        Assert.That(held.Kinematics.Rows.Select(row => Stats.IsFlat(row)), Is.All.True);
        Assert.That(
            held.Truth.Drives.Rows.Zip(held.Truth.Gates.Rows, (drive, gate) => Stats.Correlation(drive, gate)),
            Is.All.EqualTo(1).Within(1e-12)
        );
        Assert.That(Stats.Rms(held.Torque[0]), Is.GreaterThan(0.1));
    }

    [Test]
    public void The_force_fields_are_drawn_on_the_scaled_arm()
    {
        double[] ArmX(double scale) =>
            [
                .. ForceFields
                    .Of(
                        "fields",
                        Simulator.Run(
                            Torque with
                            {
                                DurationS = 1,
                                Limb = new() { LengthScale = scale },
                            }
                        )
                    )
                    .Panels[0]
                    .Curves[0]
                    .X,
            ];
        Assert.That(ArmX(2), Is.EqualTo(Vectors.Scaled(ArmX(1), 2)).Within(1e-12));
    }

    private static ArmState After(LimbSettings limb, JointPair torqueNm, int steps, double stepS = StepS)
    {
        var arm = new Arm(limb);
        return Enumerable
            .Range(0, steps)
            .Aggregate(arm.AtRest, (state, _) => arm.Step(state, StageTorques.Held(torqueNm), stepS));
    }
}
