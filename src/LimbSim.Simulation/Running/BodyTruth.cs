namespace LimbSim.Simulation;

/// <summary>
/// One recorded muscle's constants. Levels are in excitation, which the gain turns into RMS millivolts.
/// </summary>
internal sealed record MuscleTruth(string Name, double GainMv, double Resting, double ConductionMs);

/// <summary>A burst that one muscle had to itself; its height is in excitation.</summary>
internal sealed record OwnBurst(string Muscle, double PeakS, double FwhmMs, double Height);

/// <summary>
/// The factors on one synergy's weights, one for each recorded muscle, from this time until its next burst.
/// </summary>
internal sealed record BurstFactors(int Synergy, double StartS, double[] Factors);

/// <summary>
/// What an untidy body did beside its synergies, for the recorded muscles. A part that was off is null.
/// </summary>
internal sealed class BodyTruth
{
    private readonly int[] recorded;
    private readonly string[] names;
    private readonly Untidiness body;
    private readonly ElectrodeArray electrodes;

    /// <summary>It copies the excitations, so it is made before the electrodes write over them.</summary>
    private BodyTruth(Musculature musculature, ElectrodeArray electrodes, Clock clock, SlowSignals? background)
    {
        this.electrodes = electrodes;
        recorded = electrodes.Recorded;
        names = [.. recorded.Select(muscle => musculature.Muscles[muscle].Name)];
        body = musculature.Pool.Body;
        Excitation = new(names, [.. recorded.Select(muscle => musculature.Pool.Excitations[muscle].ToArray())], clock);
        Background = background is null
            ? null
            : Slow(SynergySet.NumberedNames(background.Rows.Length), background.Rows);
    }

    /// <summary>Each muscle's whole excitation, noise included, at every sample.</summary>
    public Recording Excitation { get; }

    /// <summary>What was added to each gate.</summary>
    public Recording? Background { get; }

    /// <summary>Each muscle's resting level, slow drive and own bursts, summed.</summary>
    public Recording? OwnActivity => body.Own is { } own ? OfRecorded(own.Signals) : null;

    /// <summary>The wandering gain on each muscle's excitation.</summary>
    public Recording? Gains => body.Gains is { } gains ? OfRecorded(gains) : null;

    public IEnumerable<MuscleTruth> Muscles => recorded.Zip(names, ConstantsOf);

    /// <summary>False for a body whose EMG is only its synergies under noise.</summary>
    public static bool IsKept(SimulationSettings settings)
    {
        bool isUntidy = settings.Body.ActsOnMuscles || settings.Body.HasBackground;
        return isUntidy || settings.Muscles.LengthReflexPerM > 0 || settings.Recording.Source == EmgSource.MotorUnits;
    }

    /// <summary>Null unless <see cref="IsKept"/>.</summary>
    public static BodyTruth? Of(
        SimulationSettings settings,
        Musculature musculature,
        ElectrodeArray electrodes,
        Clock clock,
        SlowSignals? background = null
    ) => IsKept(settings) ? new(musculature, electrodes, clock, background) : null;

    public IEnumerable<OwnBurst> OwnBursts()
    {
        foreach ((int muscle, string name) in recorded.Zip(names))
        {
            foreach (Pulse burst in body.Own?.Bursts[muscle] ?? [])
            {
                yield return new(name, burst.StartS + burst.FwhmS, 1000 * burst.FwhmS, burst.Amplitude);
            }
        }
    }

    public IEnumerable<BurstFactors> WeightFactors()
    {
        if (body.Jitter is not { } jitter)
        {
            yield break;
        }

        foreach ((int synergy, Pulse[] train) in jitter.Trains.Index())
        {
            foreach ((Pulse pulse, double[] factors) in train.Zip(jitter.Factors[synergy]))
            {
                yield return new(synergy, pulse.StartS, Vectors.Pick(factors, recorded));
            }
        }
    }

    private static Recording Slow(string[] channels, double[][] rows) =>
        new(channels, rows, Clock.Even(rows[0].Length, SlowSignals.RateHz));

    private Recording OfRecorded(SlowSignals signals) =>
        Slow(names, [.. recorded.Select(muscle => signals.Rows[muscle])]);

    private MuscleTruth ConstantsOf(int muscle, string name) =>
        new(
            name,
            electrodes.GainsMv[muscle],
            body.Own?.RestingLevels[muscle] ?? 0,
            body.Conduction?.DelaysMs[muscle] ?? 0
        );
}
