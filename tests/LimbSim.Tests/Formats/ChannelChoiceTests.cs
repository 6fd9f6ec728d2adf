using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

public class ChannelChoiceTests
{
    /// <summary>The stray column's name gives nothing away, and nor do the muscles'.</summary>
    [Test]
    public void A_column_that_is_no_muscle_is_known_by_its_samples(
        [Values("packets", "stamps", "task", "codes", "empty", "signed angle")] string stray,
        [Values] bool areRaw,
        [Values("channel", "m")] string stem
    ) => Assert.That(Chosen(stray, "x", areRaw, stem), Is.EqualTo(Numbered(stem)));

    [Test]
    public void Beside_raw_EMG_a_slow_sensor_is_left_out([Values("angle", "held angle")] string stray) =>
        Assert.That(Chosen(stray, "x", areRaw: true, "channel"), Is.EqualTo(Numbered("channel")));

    [Test]
    public void Beside_envelopes_an_angle_is_known_by_its_joint([Values("Knee", "R_hip flexion")] string name) =>
        Assert.That(Chosen("angle", name, areRaw: false, "m"), Is.EqualTo(Numbered("m")));

    [Test]
    public void One_named_column_does_not_displace_numbered_muscles([Values("angle", "flat")] string stray) =>
        Assert.That(Chosen(stray, "speed", areRaw: false, "channel"), Is.SupersetOf(Numbered("channel")));

    [Test]
    public void A_floored_muscle_with_one_brief_burst_is_kept()
    {
        var muscles = new RawMuscles(1);
        double[] brief = muscles.Course(timeS => Math.Max(0, 1 - (20 * Math.Abs(timeS - 5))));
        Signal[] signals = Signal.Of(muscles.With([brief, .. muscles.Amplitudes[1..]]));
        Assert.That(ChannelChoice.Emg(signals), Is.EqualTo(signals));
    }

    [Test]
    public void An_electrode_named_after_a_joint_is_kept()
    {
        var muscles = new RawMuscles(1);
        Signal[] signals = Signal.Of(muscles.With(muscles.Rows));
        signals[0] = signals[0] with { Name = "shoulder" };
        Assert.That(ChannelChoice.Emg(signals), Is.EqualTo(signals));
    }

    private static string[] Numbered(string stem) =>
        [.. Enumerable.Range(1, 6).Select(number => Invariant($"{stem}{number}"))];

    private static string[] Chosen(string stray, string name, bool areRaw, string stem)
    {
        var muscles = new RawMuscles(1);
        var random = new Random(1);
        double[] column = muscles.Course(timeS =>
            stray switch
            {
                "packets" => Math.Floor(timeS * 250) % 256,
                "stamps" => 1.6e9 + timeS + (0.001 * random.NextDouble()),
                "task" => Math.Floor(timeS / 2) % 3,
                "codes" => random.Next(5),
                "empty" => double.NaN,
                "flat" => 0,
                "signed angle" => 30 * Math.Sin(6 * timeS),
                "held angle" => 40 + (30 * Math.Sin(6 * Math.Floor(timeS * 50) / 50)),
                _ => 40 + (30 * Math.Sin(6 * timeS)) + Normal.Sample(random, 0, 0.1),
            }
        );
        double[][] rows = areRaw ? muscles.Rows : muscles.Amplitudes;
        IEnumerable<Signal> ofMuscles = Numbered(stem)
            .Zip(rows, (label, row) => new Signal(label, null, muscles.Clock, row));
        return
        [
            .. ChannelChoice.Emg([.. ofMuscles, new(name, null, muscles.Clock, column)]).Select(signal => signal.Name),
        ];
    }
}
