namespace LimbSim.Simulation;

/// <summary>
/// Treadmill walking after Ivanenko et al. (2004), as an open-loop source with no leg mechanics. Each cycle is a trial.
/// </summary>
public sealed record GaitSettings : ISettings
{
    /// <summary>The speeds, each walked with no support.</summary>
    [Within(0.1, 50)]
    public IReadOnlyList<double> SpeedsKmh { get; init; } = [1, 2, 3, 5];

    /// <summary>The shares of body weight that are supported, each at <see cref="SupportedSpeedKmh"/>.</summary>
    [Within(1, 100)]
    public IReadOnlyList<double> SupportsPercent { get; init; } = [35, 50, 75, 95];

    /// <summary>The one of <see cref="SpeedsKmh"/> at which weight is supported.</summary>
    [Within(0.1, 50)]
    public double SupportedSpeedKmh { get; init; } = 3;

    /// <summary>The trials in each condition. One more cycle leads in, and one leads out.</summary>
    [Within(2, 1000)]
    public int Cycles { get; init; } = 12;

    /// <summary>The cycle's duration at the slowest speed. Up to the fastest, it is a power of speed.</summary>
    [Within(0.2, 20)]
    public double SlowestCycleS { get; init; } = 2.4;

    /// <summary>The cycle's duration at the fastest speed, or at the only one.</summary>
    [Within(0.2, 20)]
    public double FastestCycleS { get; init; } = 1;

    /// <summary>Durations are spread evenly this share either way.</summary>
    [Within(0, 0.2)]
    public double CycleJitter { get; init; } = 0.04;

    /// <summary>Where in the cycle each synergy's burst peaks, at the fastest speed with no support.</summary>
    [Within(0, 100)]
    public IReadOnlyList<double> PeaksPercent { get; init; } = [10, 45, 60, 75, 95];

    /// <summary>Each burst's full width at half maximum, as a share of the cycle.</summary>
    [Within(1, 60)]
    public double FwhmPercent { get; init; } = 12;

    /// <summary>
    /// How much later in the cycle the bursts come at the slowest speed than at the fastest. Between them it follows
    /// the logarithm of speed.
    /// </summary>
    [Within(-50, 50)]
    public double SpeedShiftPercent { get; init; } = 9;

    /// <summary>How much later they would come at full support. The shift is proportional to the support.</summary>
    [Within(-50, 50)]
    public double SupportShiftPercent { get; init; } = -4;

    /// <summary>
    /// The standard deviation of the logarithm of each weight's change from the fastest speed to the slowest.
    /// </summary>
    [Within(0, 3)]
    public double SpeedWeightChange { get; init; } = 0.2;

    /// <summary>The same from no support to full support.</summary>
    [Within(0, 3)]
    public double SupportWeightChange { get; init; } = 0.4;
}
