namespace LimbSim.Simulation;

/// <summary>
/// The hand draws eights and reaches from two postures, through one co-contraction module and two reciprocal ones.
/// </summary>
public sealed record FigureEightSettings : ISettings
{
    /// <summary>The eight's extent along its long axis.</summary>
    [Within(0.001, 2)]
    public double LengthM { get; init; } = 0.2;

    /// <summary>Its extent across that axis.</summary>
    [Within(0.001, 2)]
    public double WidthM { get; init; } = 0.1;

    /// <summary>The time to draw one eight.</summary>
    [Within(0.2, 60)]
    public double EightS { get; init; } = 1.5;

    /// <summary>How often each eight is drawn from each posture.</summary>
    [Within(1, 100)]
    public int Repetitions { get; init; } = 2;

    /// <summary>The distance of each reach.</summary>
    [Within(0.001, 2)]
    public double ReachM { get; init; } = 0.12;

    /// <summary>The time of a reach, and of the return that follows its trial.</summary>
    [Within(0.1, 60)]
    public double ReachS { get; init; } = 0.4;

    /// <summary>The stillness before and after each movement, which is part of its trial.</summary>
    [Within(0.01, 60)]
    public double MarginS { get; init; } = 0.4;

    /// <summary>The second starting posture; the first is the limb's rest.</summary>
    [Within(-360, 360)]
    public JointPair SecondPostureDeg { get; init; } = new(80, 80);

    /// <summary>The time to move from the first posture to the second.</summary>
    [Within(0.1, 60)]
    public double ShiftS { get; init; } = 1.5;

    /// <summary>The mean excitation that the co-contraction module adds during a movement.</summary>
    [Within(0, 1)]
    public double CoContraction { get; init; } = 0.12;

    /// <summary>The mean excitation that it gives at all times.</summary>
    [Within(0, 1)]
    public double RestingCoContraction { get; init; } = 0.02;

    /// <summary>The time over which co-contraction rises and falls, centred on the movement's start and end.</summary>
    [Within(0.001, 60)]
    public double RampS { get; init; } = 0.3;

    /// <summary>The standard deviation of the logarithm of a factor on each movement's co-contraction.</summary>
    [Within(0, 1)]
    public double CoContractionSpread { get; init; } = 0.15;

    /// <summary>Each eight's length and width are spread evenly by this share to either side.</summary>
    [Within(0, 0.9)]
    public double SizeJitter { get; init; } = 0.15;
}
