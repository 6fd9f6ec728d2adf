namespace LimbSim.Tests;

public class HartGiszterTests
{
    private static Scenario Apart(double separationDeg)
    {
        Scenario scenario = Scenario.BuiltIn("competing-controllers");
        return scenario with
        {
            DurationS = 3,
            Controllers = scenario.Controllers with { SeparationDeg = separationDeg },
        };
    }

    [Test]
    public void Muscles_leave_the_controllers_targets_where_they_were([Values(90, 150, 180)] double separationDeg)
    {
        static double[] TargetsRad(Scenario scenario) =>
            [.. Simulator.Run(scenario).TargetsRad.SelectMany(target => new[] { target.Shoulder, target.Elbow })];

        Scenario withTorques = Apart(separationDeg);
        Scenario withMuscles = ControllerVariants.WithHillMuscles(withTorques);
        Assert.That(withMuscles.Mode, Is.EqualTo(SimulationMode.Muscle));
        Assert.That(TargetsRad(withMuscles), Is.EqualTo(TargetsRad(withTorques)).Within(1e-9));
    }

    [Test]
    public void Targets_opposite_in_hand_space_have_the_resting_hand_midway()
    {
        Scenario scenario = ControllerVariants.InHandSpace(Apart(180));
        var arm = new Arm(scenario.Limb);
        (double firstXM, double firstYM) = arm.Hand(scenario.Controllers.TargetsDeg[0].InRadians);
        (double secondXM, double secondYM) = arm.Hand(scenario.Controllers.TargetsDeg[1].InRadians);
        (double restXM, double restYM) = arm.Hand(arm.AtRest.AngleRad);
        Assert.That(
            new[] { (firstXM + secondXM) / 2, (firstYM + secondYM) / 2 },
            Is.EqualTo(new[] { restXM, restYM }).Within(1e-9)
        );
        Assert.That(double.Hypot(firstXM - secondXM, firstYM - secondYM), Is.EqualTo(0.3).Within(1e-9));
    }

    [Test]
    public void All_the_components_weights_begin_with_those_that_were_kept()
    {
        Envelopes envelopes = Recipe.HartGiszter.Apply(Simulator.Run(new() { DurationS = 8 }).Emg);
        Extraction found = PaperIca.In(IcaSpace.Full, seed: 1).Extract(envelopes, PaperIca.Drives);
        SynergyWeights all = PaperIca.AllWeights(new(envelopes, found), envelopes).Weights;
        Assert.That(all.Rank, Is.EqualTo(10));
        Assert.That(
            found.Synergies.Weights.Columns.Zip(all.Columns, (kept, own) => Vectors.Cosine(kept, own)),
            Is.All.EqualTo(1).Within(1e-9)
        );
    }
}
