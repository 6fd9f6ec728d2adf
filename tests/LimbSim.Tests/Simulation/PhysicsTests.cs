namespace LimbSim.Tests;

public class PhysicsTests
{
    private static readonly LimbSettings Free = new() { ViscosityNmSPerRad = default, LimitStiffnessNmPerRad = 0 };

    [TestCase(0, 0, 0)]
    [TestCase(6, 0, 0)]
    [TestCase(2, 9.81, 1.5)]
    public void Undamped_arm_keeps_its_energy(double stiffness, double gravity, double loadKg)
    {
        LimbSettings limb = Free with
        {
            StiffnessNmPerRad = new(stiffness, stiffness),
            GravityMPerS2 = gravity,
            HandLoadKg = loadKg,
        };
        var arm = new Arm(limb);
        ArmState state = new(new(0.3, 2), new(2, -3));
        double startJ = EnergyJ(limb, state),
            worst = 0;
        for (int step = 0; step < 20_000; step++)
        {
            state = arm.Step(state, StageTorques.Held(default), 0.0005);
            worst = Math.Max(worst, Math.Abs((EnergyJ(limb, state) / startJ) - 1));
        }

        Assert.That(worst, Is.LessThan(1e-6));
    }

    [Test]
    public void Rk4_converges_at_fourth_order_with_and_without_muscles([Values] bool hasMuscles)
    {
        double[] errors = [.. new[] { 200, 400, 800 }.Select(steps => End(steps).Minus(End(12_800)).Length)];
        Assert.That(errors.Zip(errors[1..], (coarse, fine) => Math.Log2(coarse / fine)), Is.All.EqualTo(4).Within(0.3));

        JointPair End(int steps)
        {
            var arm = new Arm(Free);
            var fibres = new LinearMuscles(
                MusclePresets.For(new() { Muscles = new() { Count = 6 } }),
                new SmoothActivation(6, new())
            );
            ArmState state = new(new(0.3, 2), new(2, -3));
            for (int step = 0; step < steps; step++)
            {
                state = hasMuscles
                    ? fibres.Step(arm, state, [0.1, 0, 0.05, 0, 0.2, 0.1], 0.5 / steps).Next
                    : arm.Step(state, StageTorques.Held(new(1, -0.5)), 0.5 / steps);
            }

            return state.AngleRad;
        }
    }

    [Test]
    public void A_swing_agrees_with_SciPy_on_equations_derived_by_SymPy()
    {
        var arm = new Arm(
            Free with
            {
                HandLoadKg = 0.7,
                GravityMPerS2 = 9.81,
                StiffnessNmPerRad = new(2, 1),
                ViscosityNmSPerRad = new(0.3, 0.1),
            }
        );
        ArmState state = arm.AtRest with { VelocityRadPerS = new(1, -2) };
        foreach (double[] expected in Repository.Oracle("arm")["swing"].Rows())
        {
            Assert.That(Numbers(state), Is.EqualTo(expected).Within(1e-8));
            for (int step = 0; step < 400; step++)
            {
                state = arm.Step(state, StageTorques.Held(new(9, 2.5)), 0.0005);
            }
        }
    }

    [Test]
    public void The_closed_loop_agrees_with_SciPy()
    {
        var sciPy = Repository.Oracle("arm");
        SimulationSettings settings = new()
        {
            DurationS = 1.2,
            RateHz = 1000,
            Muscles = new() { Count = 6 },
            Synergies = new() { Weights = sciPy["weights"].Rows() },
            Controllers = new() { KpNmPerRad = new(4, 4) },
            Noise = new() { SignalDependent = 0, Sensor = 0 },
        };
        var drives = new DriveLog(settings);
        Synthetic.Bumps(1200, 1000, [(0.325, 0.275, 1)]).CopyTo(drives.Gates[0], 0);
        Synthetic.Bumps(1200, 1000, [(0.625, 0.275, 1)]).CopyTo(drives.Gates[1], 0);
        var loop = new ClosedLoop(settings, drives, Musculature.Drawn(settings, []));
        for (int sample = 0; sample < 1200; sample++)
        {
            loop.Step(sample);
            if (sample % 100 == 0)
            {
                Assert.That(
                    Numbers(loop.Motion.StateAt(sample)),
                    Is.EqualTo(sciPy["states"][sample / 100].Numbers()).Within(1e-6)
                );
                Assert.That(drives.Latest, Is.EqualTo(sciPy["drives"][sample / 100].Numbers()).Within(1e-7));
            }
        }
    }

    [Test]
    public void The_force_at_the_hand_does_the_same_work_as_the_torques()
    {
        var arm = new Arm(Free);
        JointPair posture = new(0.7, 1.2),
            torqueNm = new(2, -3);
        (double xN, double yN) = arm.HandForce(posture, torqueNm);
        foreach (JointPair nudge in new JointPair[] { new(1e-7, 0), new(0, 1e-7) })
        {
            ((double x0, double y0), (double x1, double y1)) = (arm.Hand(posture), arm.Hand(posture.Plus(nudge)));
            Assert.That((xN * (x1 - x0)) + (yN * (y1 - y0)), Is.EqualTo(torqueNm.Dot(nudge)).Within(0.001).Percent);
        }
    }

    [Test]
    public void Inverse_kinematics_and_dynamics_undo_the_forward_ones()
    {
        var arm = new Arm(new() { GravityMPerS2 = 9.81 });
        ArmState state = arm.Reaching(-0.1, 0.4, 0.3, -0.2),
            next = arm.Step(state, StageTorques.Held(arm.TorqueFor(state, new(5, -7))), 1e-7);
        ((double x0, double y0), (double x1, double y1)) = (arm.Hand(state.AngleRad), arm.Hand(next.AngleRad));
        Assert.That(
            new[] { x0, y0, (x1 - x0) / 1e-7, (y1 - y0) / 1e-7 },
            Is.EqualTo(new[] { -0.1, 0.4, 0.3, -0.2 }).Within(1e-5)
        );
        Assert.That(
            next.VelocityRadPerS.Minus(state.VelocityRadPerS).Times(1e7).Minus(new(5, -7)).Length,
            Is.LessThan(1e-4)
        );
    }

    [Test]
    public void A_step_of_the_closed_loop_allocates_nothing()
    {
        SimulationSettings settings = new() { DurationS = 3 };
        var loop = new ClosedLoop(settings, new(settings), Musculature.Drawn(settings, []));
        long before = 0;
        for (int sample = 0; sample < 6000; sample++)
        {
            before = sample == 3000 ? GC.GetAllocatedBytesForCurrentThread() : before;
            loop.Step(sample);
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread(), Is.EqualTo(before));
    }

    private static double[] Numbers(ArmState state) =>
        [state.AngleRad.Shoulder, state.AngleRad.Elbow, state.VelocityRadPerS.Shoulder, state.VelocityRadPerS.Elbow];

    /// <summary>From the motion of each mass in the plane, and not from the mass matrix under test.</summary>
    private static double EnergyJ(LimbSettings limb, ArmState state)
    {
        ((double q1, double q2), (double w1, double w2)) = state;
        (double Kg, double UpperM, double ForeM)[] masses =
        [
            (limb.MassKg.Shoulder, limb.CenterOfMassM.Shoulder, 0),
            (limb.MassKg.Elbow, limb.LengthM.Shoulder, limb.CenterOfMassM.Elbow),
            (limb.HandLoadKg, limb.LengthM.Shoulder, limb.LengthM.Elbow),
        ];
        JointPair stretch = state.AngleRad.Minus(limb.RestDeg.InRadians);
        return (
                0.5
                * (
                    limb.InertiaKgM2.Dot(new(w1 * w1, (w1 + w2) * (w1 + w2)))
                    + limb.StiffnessNmPerRad.Dot(stretch.Times(stretch))
                )
            )
            + masses.Sum(mass =>
            {
                double speed = double.Hypot(
                    (mass.UpperM * w1 * Math.Sin(q1)) + (mass.ForeM * (w1 + w2) * Math.Sin(q1 + q2)),
                    (mass.UpperM * w1 * Math.Cos(q1)) + (mass.ForeM * (w1 + w2) * Math.Cos(q1 + q2))
                );
                double heightM = (mass.UpperM * (1 - Math.Cos(q1))) + (mass.ForeM * (1 - Math.Cos(q1 + q2)));
                return mass.Kg * ((0.5 * speed * speed) + (limb.GravityMPerS2 * heightM));
            });
    }
}
