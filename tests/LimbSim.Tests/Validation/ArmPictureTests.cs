using System.Buffers.Text;
using System.Text.Json.Nodes;
using LimbSim.Reports;
using OxyPlot;

namespace LimbSim.Tests;

/// <summary>The arm is drawn as it was simulated.</summary>
public class ArmPictureTests
{
    private static readonly Scenario Short = Scenario.BuiltIn("six-drives") with { DurationS = 4 };

    [Test]
    public void A_muscle_lights_up_with_its_own_channel()
    {
        Dataset dataset = Simulator.Run(Short with { Recording = new() { Channels = ["biceps", "pectoralis"] } });
        JsonObject data = ArmPlayer.DataOf(dataset);

        JsonNode[] recorded = [.. data["arm"]["muscles"].AsArray().Where(muscle => (int)muscle["channel"] >= 0)];
        Assert.That(recorded, Has.Length.EqualTo(2));
        foreach (JsonNode muscle in recorded)
        {
            JsonNode channel = data["channels"][(int)muscle["channel"]];
            double[] spans = [.. Unpacked(channel["extremes"]).Chunk(4).Select(frame => frame.Max() - frame.Min())];
            Assert.That((string)channel["name"], Is.EqualTo((string)muscle["name"]));
            Assert.That(Stats.Correlation(spans, Unpacked(muscle["glow"])), Is.GreaterThan(0.85));
        }
    }

    [Test]
    public void The_drawn_hand_is_where_the_simulated_one_is()
    {
        Dataset dataset = Simulator.Run(Short);
        Recording motion = dataset.Kinematics;
        LimbSettings limb = dataset.Settings.Limb;
        const int sample = 3000;

        DataPoint hand = new ArmPose(limb, new(motion[0][sample], motion[1][sample])).Hand;
        double unitsPerM = MusclePath.ArmLength / (limb.LengthM.Shoulder + limb.LengthM.Elbow);
        Assert.That(hand.X / unitsPerM, Is.EqualTo(motion[4][sample]).Within(1e-9));
        Assert.That(hand.Y / unitsPerM, Is.EqualTo(motion[5][sample]).Within(1e-9));
    }

    [Test]
    public void A_drawn_muscle_shortens_when_a_joint_turns_the_way_it_pulls()
    {
        var limb = new LimbSettings();
        Muscle[] muscles =
        [
            .. MusclePresets.For(Short with { Muscles = new() { Count = 16 } }),
            new() { ShoulderArmM = 0.02, ElbowArmM = -0.02 },
        ];
        MusclePath[] paths = MusclePath.Of(muscles, limb);

        Assert.That(paths.Select(path => path.Points), Is.Unique);
        foreach ((Muscle muscle, MusclePath path) in muscles.Zip(paths))
        {
            double atRest = LengthOf(path, new(60, 90));
            Assert.That(SignOf(LengthOf(path, new(70, 90)) - atRest), Is.EqualTo(Math.Sign(muscle.ShoulderArmM)));
            Assert.That(SignOf(LengthOf(path, new(60, 100)) - atRest), Is.EqualTo(Math.Sign(muscle.ElbowArmM)));
        }

        static int SignOf(double change) => Math.Sign(Math.Round(change, 6));

        double LengthOf(MusclePath path, JointPair anglesDeg)
        {
            DataPoint[] points = [.. path.Points.Select(new ArmPose(limb, anglesDeg).At)];
            return points.Zip(points[1..], (from, to) => double.Hypot(to.X - from.X, to.Y - from.Y)).Sum();
        }
    }

    [TestCase(SimulationMode.Torque, 2, 0)]
    [TestCase(SimulationMode.OpenLoop, 10, null)]
    public void What_a_simulation_lacks_is_left_out(SimulationMode mode, int channels, int? muscles)
    {
        JsonObject data = ArmPlayer.DataOf(Simulator.Run(Short with { Mode = mode }));
        Assert.That(data["channels"].AsArray(), Has.Count.EqualTo(channels));
        Assert.That(data["arm"]?["muscles"].AsArray().Count, Is.EqualTo(muscles));
    }

    private static double[] Unpacked(JsonNode text) =>
        [.. Base64Url.DecodeFromChars((string)text).Select(level => (double)level)];
}
