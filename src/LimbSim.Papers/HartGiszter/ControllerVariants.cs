using Variant = LimbSim.Papers.HartReading<System.Func<LimbSim.Validation.Scenario, LimbSim.Validation.Scenario>>;

namespace LimbSim.Papers;

/// <summary>Other ways to build the experiment of Fig. 10, whose parameters are not available.</summary>
internal static class ControllerVariants
{
    // A share of the usual passive stiffness and viscosity, at which the controllers are the stiffer.
    private const double FreerShare = 0.25;

    // The hand can go this far in every direction from the usual rest posture.
    private const double HandDistanceM = 0.15;

    /// <summary>Those that suit any rest posture. The first changes nothing.</summary>
    public static Variant[] AtAnyPosture { get; } =
    [
        new("", "our stiff arm, with angles in joint space", Unchanged),
        new("the density of ICA", "our skewed density", WithSkewedDensity),
        new("the limb", "a freer limb", WithFreerLimb),
        new(HartChoices.Body, "Hill muscles", WithHillMuscles),
        new(HartChoices.Body, HartChoices.Lifelike, WithLifelikeBody),
    ];

    public static Variant[] All { get; } =
    [.. AtAnyPosture, new("the space of the angle", "angles in hand space", InHandSpace)];

    /// <summary>The targets lie about the hand's place at rest. The first keeps its direction from there.</summary>
    public static Scenario InHandSpace(Scenario scenario)
    {
        var arm = new Arm(scenario.Limb);
        ControllerSettings placing = scenario.Controllers;
        JointPair firstDeg = scenario.Limb.RestDeg.Plus(DirectionOf(placing, 0).Times(placing.DistanceDeg));
        (double restXM, double restYM) = arm.Hand(arm.AtRest.AngleRad);
        (double firstXM, double firstYM) = arm.Hand(firstDeg.InRadians);
        double firstRad = Math.Atan2(firstYM - restYM, firstXM - restXM);

        JointPair TargetDeg(int index)
        {
            (double sin, double cos) = Math.SinCos(firstRad + double.DegreesToRadians(index * placing.SeparationDeg));
            ArmState reaching = arm.Reaching(restXM + (HandDistanceM * cos), restYM + (HandDistanceM * sin));
            return reaching.AngleRad.Times(double.RadiansToDegrees(1));
        }

        return scenario with
        {
            Controllers = placing with { TargetsDeg = [TargetDeg(0), TargetDeg(1)] },
        };
    }

    public static Scenario WithHillMuscles(Scenario scenario) =>
        ThroughMuscles(scenario with { Muscles = new() { Model = MuscleModel.Hill } });

    private static Scenario Unchanged(Scenario scenario) => scenario;

    private static Scenario WithSkewedDensity(Scenario scenario) =>
        scenario with
        {
            Analysis = scenario.Analysis with { Density = IcaDensity.Skewed },
        };

    private static Scenario WithFreerLimb(Scenario scenario)
    {
        LimbSettings freer = scenario.Limb with
        {
            StiffnessNmPerRad = scenario.Limb.StiffnessNmPerRad.Times(FreerShare),
            ViscosityNmSPerRad = scenario.Limb.ViscosityNmSPerRad.Times(FreerShare),
        };
        return scenario with { Limb = freer };
    }

    /// <summary>Without its motor units, which shape only the EMG.</summary>
    private static Scenario WithLifelikeBody(Scenario scenario)
    {
        Scenario lifelike = Scenario.BuiltIn("lifelike");
        return ThroughMuscles(scenario with { Muscles = lifelike.Muscles, Body = lifelike.Body });
    }

    /// <summary>Each controller drives a synergy that pulls towards its target, which so stays where it was.</summary>
    private static Scenario ThroughMuscles(Scenario scenario)
    {
        double elbowRad = scenario.Limb.RestDeg.InRadians.Elbow;
        JointPair[] pullsNm = [.. MusclePresets.For(scenario).Select(muscle => muscle.MaxTorqueNm(elbowRad))];
        double[] SynergyOf(int index) => WeightsAlong(DirectionOf(scenario.Controllers, index), pullsNm);

        return scenario with
        {
            Mode = SimulationMode.Muscle,
            Synergies = new() { Count = 2, Weights = [SynergyOf(0), SynergyOf(1)] },
        };
    }

    /// <summary>Only muscles that cross one joint are used, so that each joint's torque can be set alone.</summary>
    private static double[] WeightsAlong(JointPair direction, JointPair[] pullsNm)
    {
        double WeightOf(JointPair pullNm)
        {
            if (pullNm.Shoulder != 0 && pullNm.Elbow != 0)
            {
                return 0;
            }

            double groupNm = pullsNm.Where(other => other.Dot(pullNm) > 0 && other.Cross(pullNm) == 0).Sum(LengthOf);
            return Math.Max(0, direction.Dot(pullNm.Unit)) / groupNm;
        }

        static double LengthOf(JointPair pullNm) => pullNm.Length;

        return Vectors.Unit([.. pullsNm.Select(WeightOf)]);
    }

    private static JointPair DirectionOf(ControllerSettings placing, int index)
    {
        double directionDeg = placing.DirectionDeg + (index * placing.SeparationDeg);
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(directionDeg));
        return new(cos, sin);
    }
}
