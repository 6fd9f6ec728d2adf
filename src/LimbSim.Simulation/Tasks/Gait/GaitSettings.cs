namespace LimbSim.Simulation;

public partial record SimulationSettings
{
    /// <summary>Walking, as bursts locked to a cycle; null for no such task.</summary>
    public GaitSettings? Gait { get; init; }
}

/// <summary>Treadmill walking after Ivanenko et al. (2004), as an open-loop source with no leg mechanics. Each cycle is a trial.</summary>
public sealed record GaitSettings : ISettings, ITask
{
    // With the widest jitter, a longer burst could run into its own next one.
    private const double LongestBurstPercent = 60;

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

    /// <summary>How much later in the cycle the bursts come at the slowest speed than at the fastest. Between them it follows the logarithm of speed.</summary>
    [Within(-50, 50)]
    public double SpeedShiftPercent { get; init; } = 9;

    /// <summary>How much later they would come at full support. The shift is proportional to the support.</summary>
    [Within(-50, 50)]
    public double SupportShiftPercent { get; init; } = -4;

    /// <summary>The standard deviation of the logarithm of each weight's change from the fastest speed to the slowest.</summary>
    [Within(0, 3)]
    public double SpeedWeightChange { get; init; } = 0.2;

    /// <summary>The same from no support to full support.</summary>
    [Within(0, 3)]
    public double SupportWeightChange { get; init; } = 0.4;

    SimulationMode ITask.Mode => SimulationMode.OpenLoop;

    double ITask.DurationS(SimulationSettings settings) =>
        Bout.All(this, settings.Seed) is [.., var last]
            ? Math.Ceiling(last.EndS * settings.RateHz) / settings.RateHz
            : 0;

    int ITask.DriveCount(SimulationSettings settings) => PeaksPercent.Count;

    void ITask.Check(SimulationSettings settings)
    {
        if (SpeedsKmh.Count == 0 || SpeedsKmh.Distinct().Count() < SpeedsKmh.Count)
        {
            throw InputException.ForKey("gait.speeds_kmh", $"is empty or repeats a speed. Give each speed once.");
        }

        if (SupportsPercent.Distinct().Count() < SupportsPercent.Count)
        {
            throw InputException.ForKey("gait.supports_percent", $"repeats a level. Give each once.");
        }

        if (SupportsPercent.Count > 0 && !SpeedsKmh.Contains(SupportedSpeedKmh))
        {
            throw InputException.ForKey(
                "gait.supported_speed_kmh",
                $"is {SupportedSpeedKmh}, which is not in gait.speeds_kmh. Use one of those, or set gait.supports_percent = [].",
                "gait.speeds_kmh"
            );
        }

        CheckSynergies(settings);
        CheckBursts(settings);
    }

    string ITask.Describe(SimulationSettings settings)
    {
        static string Listed(IEnumerable<double> values) => Wording.List(values.Select(value => Invariant($"{value}")));
        string speed =
            SpeedsKmh.Count > 1
                ? Invariant(
                    $" From the fastest speed to the slowest, the bursts were delayed by {SpeedShiftPercent}% of the cycle and each weight changed by a log-normal factor (σ = {SpeedWeightChange})."
                )
                : "";
        string support =
            SupportsPercent.Count > 0
                ? Invariant(
                    $" Weight support of {Listed(SupportsPercent)}% at {SupportedSpeedKmh} km/h was imitated by a delay and a change of weights in proportion to it ({SupportShiftPercent}% and σ = {SupportWeightChange} at full support)."
                )
                : "";
        return Invariant(
                $"An open-loop source with no leg mechanics drove {Wording.Count(settings.MuscleCount, "muscle")} by {SettingKeys.NameOf(settings.Pulses.Shape)} bursts at {Listed(PeaksPercent)}% of the gait cycle, "
            )
            + Invariant(
                $"each {FwhmPercent}% wide at half maximum, for {Cycles} cycles at {Listed(SpeedsKmh)} km/h.{speed}{support} The true weights are the means over the conditions."
            );
    }

    Dataset ITask.Simulate(SimulationSettings settings, Job job) => GaitSource.Run(settings, this, job);

    /// <summary>The settings with one synergy for each burst.</summary>
    internal SimulationSettings WithSynergyCount(SimulationSettings settings) =>
        settings with
        {
            Synergies = settings.Synergies with { Count = PeaksPercent.Count },
        };

    private void CheckSynergies(SimulationSettings settings)
    {
        if (PeaksPercent.Count == 0 || PeaksPercent.Count > settings.MuscleCount)
        {
            throw InputException.ForKey(
                "gait.peaks_percent",
                $"has {Wording.Count(PeaksPercent.Count, "burst")} for {Wording.Count(settings.MuscleCount, "muscle")}. Give at least one, and no more than there are muscles.",
                "muscles.count"
            );
        }

        if (settings.Synergies.Weights is { } weights && weights.Count != PeaksPercent.Count)
        {
            throw InputException.ForKey(
                "synergies.weights",
                $"has {Wording.Count(weights.Count, "list")}, and gait.peaks_percent has {Wording.Count(PeaksPercent.Count, "burst")}. Give one list for each burst."
            );
        }

        SettingsCheck.CheckSynergies(WithSynergyCount(settings));
    }

    private void CheckBursts(SimulationSettings settings)
    {
        PulseShape shape = settings.Pulses.Shape;
        if (shape is PulseShape.SmoothNoise or PulseShape.Alpha)
        {
            throw InputException.ForKey(
                "pulses.shape",
                $"is {SettingKeys.NameOf(shape)}, and gait needs a burst that is symmetrical about its peak. Use raised-cosine, gaussian, triangle or rectangle."
            );
        }

        double mostPercent = LongestBurstPercent / PulseShapes.DurationS(shape, 1),
            leastPercent = 300 / (settings.RateHz * Math.Min(SlowestCycleS, FastestCycleS) * (1 - CycleJitter));
        if (FwhmPercent > mostPercent || FwhmPercent < leastPercent)
        {
            throw InputException.ForKey(
                "gait.fwhm_percent",
                $"is {FwhmPercent}, and a burst must span three samples and end well before its next one. Use {leastPercent:G2} to {mostPercent:G3}.",
                "pulses.shape"
            );
        }
    }
}
