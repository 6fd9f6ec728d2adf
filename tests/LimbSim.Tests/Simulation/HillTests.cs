using System.Numerics;
using CsCheck;

namespace LimbSim.Tests;

public class HillTests
{
    private const double StepS = 0.0005;

    private static readonly Muscle[] Groups = MusclePresets.For(new() { Muscles = new() { Count = 6 } });
    private static readonly Arm Held = new(new() { Isometric = true });

    [TestCase(1, 1, 0, 1, TestName = "Fully_active_and_still_at_its_optimal_length_a_muscle_gives_its_maximum")]
    [TestCase(0, 1.6, 0, 1, TestName = "Passive_force_equals_the_maximum_at_a_strain_of_60_percent")]
    [TestCase(0, 0.7, 5, 0, TestName = "A_slack_resting_muscle_gives_no_force")]
    [TestCase(1, 1, -10, 0, TestName = "Force_is_zero_at_the_top_speed")]
    [TestCase(1, 1, -30, 0, TestName = "A_muscle_never_pushes")]
    [TestCase(1, 1, -2.5, 0.375, TestName = "Shortening_follows_Hills_hyperbola")]
    [TestCase(0.2, 1, -1, 0.075, TestName = "A_less_active_muscle_has_a_lower_top_speed")]
    [TestCase(1, 1, 1e12, 1.4, TestName = "Lengthening_force_levels_off_at_its_plateau")]
    public void Force_has_its_closed_form(double activation, double length, double lengthsPerS, double expected) =>
        Assert.That(Force(activation, length, lengthsPerS), Is.EqualTo(expected).Within(1e-10));

    [Test]
    public void Forces_agree_with_NumPy()
    {
        var oracle = Repository.Oracle("hill");
        IEnumerable<double> forces = oracle["points"].Rows().Select(point => Force(point[0], point[1], point[2]));
        Assert.That(forces, Is.EqualTo(oracle["forces"].Numbers()).Within(1e-12));
    }

    [Test]
    public void Moment_arms_are_the_derivatives_of_the_paths() =>
        Gen.Select(Gen.Int[0, 5], Gen.Double[0, 2.4], Gen.Double[0, 2.7])
            .Holds(drawn =>
            {
                const double nudgeRad = 1e-5;
                Muscle muscle = Groups[drawn.Item1];
                JointPair posture = new(drawn.Item2, drawn.Item3);
                double Slope(JointPair nudge) =>
                    (muscle.FiberM(posture.Plus(nudge)) - muscle.FiberM(posture.Minus(nudge))) / (2 * nudgeRad);
                JointPair slopes = new(Slope(new(nudgeRad, 0)), Slope(new(0, nudgeRad)));
                Assert.That(slopes.Minus(muscle.MomentArmsM(posture.Elbow)).Length, Is.LessThan(1e-9));
            });

    [Test]
    public void A_trajectory_agrees_with_SciPy()
    {
        var oracle = Repository.Oracle("hill");
        var arm = new Arm(new());
        HillMuscles muscles = Hill(Groups);
        ArmState state = arm.AtRest;
        foreach ((int tenth, double[] expected) in oracle["states"].Rows().Index())
        {
            double[] excitation = oracle["excitations"][tenth / 3].Numbers();
            for (int step = 0; step < 200; step++)
            {
                state = muscles.Step(arm, state, excitation, StepS).Next;
            }

            double[] numbers =
            [
                state.AngleRad.Shoulder,
                state.AngleRad.Elbow,
                state.VelocityRadPerS.Shoulder,
                state.VelocityRadPerS.Elbow,
            ];
            Assert.That(numbers, Is.EqualTo(expected).Within(1e-5));
        }
    }

    /// <summary>
    /// The curves have corners where a muscle reverses or goes slack, so the order is taken between corners.
    /// </summary>
    [Test]
    public void Rk4_converges_at_fourth_order()
    {
        JointPair exact = End(3200);
        double[] errors = [.. new[] { 50, 100, 200 }.Select(steps => End(steps).Minus(exact).Length)];
        Assert.That(errors.Zip(errors[1..], (coarse, fine) => Math.Log2(coarse / fine)), Is.All.EqualTo(4).Within(0.3));

        static JointPair End(int steps)
        {
            var arm = new Arm(new() { StiffnessNmPerRad = default, ViscosityNmSPerRad = default });
            HillMuscles muscles = Hill(Groups);
            ArmState state = new(new(1.1, 1), new(1, 2));
            for (int step = 0; step < steps; step++)
            {
                state = muscles.Step(arm, state, [0.3, 0.05, 0.3, 0.05, 0.2, 0.05], 0.1 / steps).Next;
            }

            return state.AngleRad;
        }
    }

    [Test]
    public void Over_a_cycle_of_stretch_and_release_an_active_muscle_absorbs_work([Range(0, 5)] int group)
    {
        HillMuscles muscle = Settled(Groups[group], excitation: 0.5);
        double lengtheningJ = 0;
        double shorteningJ = 0;
        for (int step = 0; step < 2000; step++)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * step * StepS);
            ArmState state = new(
                new(1 + (0.3 * sin), 1.5 + (0.1 * sin)),
                new JointPair(0.3, 0.1).Times(Math.Tau * cos)
            );
            double workJ = muscle.Step(Held, state, [0.5], StepS).TorqueNm.Dot(state.VelocityRadPerS) * StepS;
            bool isLengthening = Groups[group].MomentArmsM(state.AngleRad.Elbow).Dot(state.VelocityRadPerS) > 0;
            lengtheningJ += isLengthening ? workJ : 0;
            shorteningJ += isLengthening ? 0 : workJ;
        }

        Assert.That(shorteningJ, Is.Positive);
        Assert.That(-lengtheningJ, Is.GreaterThan(1.05 * shorteningJ));
    }

    [TestCase(0, 0.951)]
    [TestCase(60, 0.995)]
    [TestCase(135, 0.773)]
    public void Isometric_torque_changes_with_posture(double shoulderDeg, double shareOfMaximum)
    {
        ArmState still = new(new JointPair(shoulderDeg, 90).InRadians, default);
        double length = (0.151 - (0.03 * (still.AngleRad.Shoulder - (Math.PI / 2))) - 0.039) / 0.134;
        double passive = Math.Max(0, (Math.Exp(5 * (length - 1) / 0.6) - 1) / (Math.Exp(5) - 1));
        double expectedNm = 838 * 0.03 * (Math.Exp(-Math.Pow(length - 1, 2) / 0.45) + passive);
        double torqueNm = Settled(Groups[0], excitation: 1).Step(Held, still, [1], StepS).TorqueNm.Shoulder;
        Assert.That(torqueNm, Is.EqualTo(expectedNm).Within(1e-6));
        Assert.That(torqueNm / (838 * 0.03), Is.EqualTo(shareOfMaximum).Within(0.001));
    }

    [Test]
    public void The_scenarios_key_chooses_the_model()
    {
        SimulationSettings linear = new()
        {
            DurationS = 1,
            Limb = new() { Isometric = true, RestDeg = new(130, 90) },
        };
        double TorqueAtStartNm(SimulationSettings settings) => Simulator.Run(settings).Torque[0][0];
        Assert.That(TorqueAtStartNm(linear), Is.Zero);
        Assert.That(
            TorqueAtStartNm(linear with { Muscles = new() { Model = MuscleModel.Hill } }),
            Is.LessThan(-3),
            "The stretched extensors pull passively."
        );
    }

    private static double Force(double activation, double length, double lengthsPerS) =>
        HillCurves.Force(new Vector<double>(activation), new(length), new(lengthsPerS))[0];

    private static HillMuscles Hill(Muscle[] muscles) => new(muscles, new SmoothActivation(muscles.Length, new()));

    private static HillMuscles Settled(Muscle muscle, double excitation)
    {
        HillMuscles model = Hill([muscle]);
        for (int step = 0; step < 2000; step++)
        {
            model.Step(Held, Held.AtRest, [excitation], StepS);
        }

        return model;
    }
}
