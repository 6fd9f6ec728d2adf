namespace LimbSim.Tests;

/// <summary>The burst verdict, on drives that owe nothing to the simulator.</summary>
public class VerdictTests
{
    [TestCase("smooth")]
    [TestCase("rectified")]
    [TestCase("log-normal")]
    [TestCase("spread")]
    [Category("Thorough")]
    public void Drives_without_one_width_are_called_fixed_at_most_once_in_twenty(string kind) =>
        Assert.That(Verdicts(kind).Count(verdict => verdict == BurstVerdict.Fixed), Is.LessThanOrEqualTo(1));

    [TestCase("fixed", BurstVerdict.Fixed)]
    [TestCase("spread", BurstVerdict.Variable)]
    [TestCase("smooth", BurstVerdict.None)]
    [TestCase("rhythmic", BurstVerdict.None)]
    public void Each_kind_of_drive_mostly_gets_its_own_verdict(string kind, BurstVerdict expected) =>
        Assert.That(Verdicts(kind).Count(verdict => verdict == expected), Is.GreaterThanOrEqualTo(18));

    private static BurstVerdict[] Verdicts(string kind) =>
        [.. Enumerable.Range(1, 20).Select(seed => Verdict(kind, seed))];

    private static BurstVerdict Verdict(string kind, int seed)
    {
        var random = new RandomStream(seed, kind);
        return BurstTiming.Of(Synthetic.AsRecording([NoisyDrive(), NoisyDrive()]), seed).Verdict;

        double[] NoisyDrive() => Vectors.Combine([Drive(kind, random), random.Normals(4000)], [1, 0.03]);
    }

    private static double[] Drive(string kind, RandomStream random)
    {
        double[] smooth = Fir.Filtered(Vectors.Unit(Fir.TaperedAverage(60, 1)), random.Normals(4000));
        return kind switch
        {
            "smooth" => smooth,
            "rectified" => [.. smooth.Select(value => Math.Max(0, value - 0.3))],
            "log-normal" => [.. smooth.Select(Math.Exp)],
            "rhythmic" => RectifiedRhythm(random),
            "fixed" => Bursts(random, () => 0.22),
            _ => Bursts(random, () => random.Uniform(0.1, 0.6)),
        };
    }

    private static double[] RectifiedRhythm(RandomStream random)
    {
        double[] bandPass = [.. Fir.TaperedAverage(400, 1).Select((tap, i) => tap * Math.Cos(2 * Math.PI * i / 80))];
        return [.. Fir.Filtered(Vectors.Unit(bandPass), random.Normals(4000)).Select(value => Math.Max(0, value))];
    }

    private static double[] Bursts(RandomStream random, Func<double> fwhmS) =>
        Synthetic.Bumps(4000, 100, Synthetic.Train(random, 40, fwhmS));
}
