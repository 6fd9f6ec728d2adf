namespace LimbSim.Tests;

/// <summary>The burst verdict, on drives that owe nothing to the simulator.</summary>
public class VerdictTests
{
    [TestCase("smooth")]
    [TestCase("rectified")]
    [TestCase("log-normal")]
    [TestCase("spread")]
    public void Drives_without_one_width_are_called_fixed_at_most_once_in_twenty(string kind) =>
        Assert.That(Verdicts(kind).Count(verdict => verdict == BurstVerdict.Fixed), Is.LessThanOrEqualTo(1));

    [TestCase("fixed", BurstVerdict.Fixed)]
    [TestCase("spread", BurstVerdict.Variable)]
    [TestCase("smooth", BurstVerdict.None)]
    [TestCase(
        "rhythmic",
        BurstVerdict.Fixed,
        Description = "A documented limit: a rectified rhythm's bumps do share one width"
    )]
    public void Each_kind_of_drive_mostly_gets_its_own_verdict(string kind, BurstVerdict expected) =>
        Assert.That(Verdicts(kind).Count(verdict => verdict == expected), Is.GreaterThanOrEqualTo(18));

    private static BurstVerdict[] Verdicts(string kind) =>
        [
            .. Enumerable
                .Range(1, 20)
                .Select(seed =>
                {
                    var random = new RandomStream(seed, kind);
                    return BurstTiming
                        .Of(
                            Synthetic.AsRecording([
                                .. Enumerable
                                    .Range(0, 2)
                                    .Select(_ =>
                                        Vectors.Combine([Drive(kind, random), random.Normals(4000)], [1, 0.03])
                                    ),
                            ]),
                            seed
                        )
                        .Verdict;
                }),
        ];

    private static double[] Drive(string kind, RandomStream random)
    {
        double[] smooth = Fir.Filtered(Vectors.Unit(Fir.TaperedAverage(60, 1)), random.Normals(4000));
        return kind switch
        {
            "smooth" => smooth,
            "rectified" => [.. smooth.Select(value => Math.Max(0, value - 0.3))],
            "log-normal" => [.. smooth.Select(Math.Exp)],
            "rhythmic" =>
            [
                .. Fir.Filtered(
                        Vectors.Unit([
                            .. Fir.TaperedAverage(400, 1).Select((tap, i) => tap * Math.Cos(2 * Math.PI * i / 80)),
                        ]),
                        random.Normals(4000)
                    )
                    .Select(value => Math.Max(0, value)),
            ],
            _ => Synthetic.Bumps(
                4000,
                100,
                Synthetic.Train(random, 40, () => kind == "fixed" ? 0.22 : random.Uniform(0.1, 0.6))
            ),
        };
    }
}
