using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

/// <summary>Raw EMG of two synergies in six muscles, made apart from the simulator, for faults to be added to.</summary>
internal sealed class RawMuscles
{
    public RawMuscles(int seed, double rateHz = 500, double durationS = 10, double restingSize = 2)
    {
        Random random = CaseRandom.For("raw", seed);
        Clock = Clock.Even((int)(durationS * rateHz), rateHz);
        var courses = new RandomCourses((int)(durationS * RandomCourses.RateHz) + 1, random);
        double[][] drives =
        [
            .. Weights.Select(_ => OnClock(courses.Bursts([1 + random.NextDouble(), .. courses.Times(1.2)], 0.3))),
        ];
        Amplitudes =
        [
            .. Names.Select(
                (_, muscle) => Vectors.Combine(drives, [.. Weights.Select(synergy => 100 * synergy[muscle])])
            ),
        ];
        Rows = [.. Amplitudes.Select(WithCarrier)];

        double[] WithCarrier(double[] amplitude) =>
            [.. amplitude.Select(size => (size + restingSize) * Normal.Sample(random, 0, 1))];
    }

    public static string[] Names { get; } = ["TA", "SOL", "GM", "VL", "RF", "BF"];

    public static double[][] Weights { get; } =
    [
        [1, 0, 0.1, 0.8, 0.6, 0.2],
        [0, 1, 0.9, 0.1, 0.4, 0.7],
    ];

    public Clock Clock { get; }

    /// <summary>With no noise and no resting level.</summary>
    public double[][] Amplitudes { get; }

    public double[][] Rows { get; }

    public Recording With(IEnumerable<double[]> rows) => Recording.From(Names, [.. rows], Clock);

    public double[] Course(Func<double, double> ofTimeS) => [.. Clock.ToArray().Select(ofTimeS)];

    private double[] OnClock(double[] course) =>
        Course(timeS =>
        {
            double place = timeS * RandomCourses.RateHz;
            return double.Lerp(course[(int)place], course[(int)place + 1], place % 1);
        });
}
