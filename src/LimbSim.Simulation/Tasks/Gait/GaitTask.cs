namespace LimbSim.Simulation;

/// <summary>Walking, as bursts locked to a cycle: its size, checks and description.</summary>
internal sealed class GaitTask(SimulationSettings settings, GaitSettings gait) : SimulationTask(settings)
{
    // With the widest jitter, a longer burst could run into its own next one.
    private const double LongestBurstPercent = 60;

    public override SimulationMode Mode => SimulationMode.OpenLoop;

    public override double DurationS =>
        Bout.All(gait, Settings.Seed) is [.., var last]
            ? Math.Ceiling(last.EndS * Settings.RateHz) / Settings.RateHz
            : 0;

    public override int DriveCount => gait.PeaksPercent.Count;

    public override bool HasPulsedDrives => true;

    /// <summary>One synergy for each burst.</summary>
    private SynergySettings Synergies => Settings.Synergies with { Count = DriveCount };

    public override void Check()
    {
        base.Check();
        CheckConditions();
        CheckSynergies();
        CheckBursts();
    }

    public override string Describe()
    {
        string bursts = Invariant(
            $"{SettingKeys.NameOf(Settings.Pulses.Shape)} bursts at {Listed(gait.PeaksPercent)}% of the gait cycle, "
                + $"each {gait.FwhmPercent}% wide at half maximum"
        );
        string walk = Invariant($"{gait.Cycles} cycles at {Listed(gait.SpeedsKmh)} km/h");
        return $"An open-loop source with no leg mechanics drove {Wording.Count(MuscleCount, "muscle")} by {bursts}, "
            + $"for {walk}.{DescribeSpeed()}{DescribeSupport()} The true weights are the means over the conditions.";
    }

    public override Dataset Simulate(Job job)
    {
        return GaitSource.Run(Settings, gait, Synergies, job);
    }

    private static string Listed(IEnumerable<double> values) =>
        Wording.List(values.Select(value => Invariant($"{value}")));

    private string DescribeSpeed() =>
        gait.SpeedsKmh.Count < 2
            ? ""
            : Invariant(
                $" From the fastest speed to the slowest, the bursts were delayed by {gait.SpeedShiftPercent}% "
                    + $"of the cycle and each weight changed by a log-normal factor (σ = {gait.SpeedWeightChange})."
            );

    private string DescribeSupport() =>
        gait.SupportsPercent.Count == 0
            ? ""
            : Invariant(
                $" Weight support of {Listed(gait.SupportsPercent)}% at {gait.SupportedSpeedKmh} km/h was imitated "
                    + $"by a delay and a change of weights in proportion to it "
                    + $"({gait.SupportShiftPercent}% and σ = {gait.SupportWeightChange} at full support)."
            );

    private void CheckConditions()
    {
        if (gait.SpeedsKmh.Count == 0 || gait.SpeedsKmh.Distinct().Count() < gait.SpeedsKmh.Count)
        {
            throw InputException.ForKey("gait.speeds_kmh", $"is empty or repeats a speed. Give each speed once.");
        }

        if (gait.SupportsPercent.Distinct().Count() < gait.SupportsPercent.Count)
        {
            throw InputException.ForKey("gait.supports_percent", $"repeats a level. Give each once.");
        }

        if (gait.SupportsPercent.Count > 0 && !gait.SpeedsKmh.Contains(gait.SupportedSpeedKmh))
        {
            throw InputException.ForKey(
                "gait.supported_speed_kmh",
                $"is {gait.SupportedSpeedKmh}, which is not in gait.speeds_kmh. "
                    + $"Use one of those, or set gait.supports_percent = [].",
                "gait.speeds_kmh"
            );
        }
    }

    private void CheckSynergies()
    {
        string bursts = Wording.Count(DriveCount, "burst");
        if (DriveCount == 0 || DriveCount > MuscleCount)
        {
            throw InputException.ForKey(
                "gait.peaks_percent",
                $"has {bursts} for {Wording.Count(MuscleCount, "muscle")}. "
                    + $"Give at least one, and no more than there are muscles.",
                "muscles.count"
            );
        }

        if (Synergies.Weights is { } weights && weights.Count != DriveCount)
        {
            throw InputException.ForKey(
                "synergies.weights",
                $"has {Wording.Count(weights.Count, "list")}, and gait.peaks_percent has {bursts}. "
                    + $"Give one list for each burst."
            );
        }

        MuscleChecks.CheckSynergies(Synergies, MuscleCount);
    }

    private void CheckBursts()
    {
        PulseShape shape = Settings.Pulses.Shape;
        if (shape is PulseShape.SmoothNoise or PulseShape.Alpha)
        {
            throw InputException.ForKey(
                "pulses.shape",
                $"is {SettingKeys.NameOf(shape)}, and gait needs a burst that is symmetrical about its peak. "
                    + $"Use raised-cosine, gaussian, triangle or rectangle."
            );
        }

        double fewestSamples =
            Settings.RateHz * Math.Min(gait.SlowestCycleS, gait.FastestCycleS) * (1 - gait.CycleJitter);
        double leastPercent = 100 * SignalChecks.LeastSamplesInPulse / fewestSamples;
        double mostPercent = LongestBurstPercent / PulseShapes.DurationS(shape, 1);
        if (gait.FwhmPercent > mostPercent || gait.FwhmPercent < leastPercent)
        {
            throw InputException.ForKey(
                "gait.fwhm_percent",
                $"is {gait.FwhmPercent}, and a burst must span three samples and end well before its next one. "
                    + $"Use {leastPercent:G2} to {mostPercent:G3}.",
                "pulses.shape"
            );
        }
    }
}
