namespace LimbSim.Analysis;

/// <summary>
/// How a recording becomes envelopes. The stages run in the order of the properties below; one that is null, zero
/// or false is skipped. Change a named recipe with <c>with</c>.
/// </summary>
public sealed record Recipe : ISettings
{
    /// <summary>Tells raw EMG from envelopes, and fills in the stages that are null to suit.</summary>
    public static Recipe Auto { get; } =
        new()
        {
            Name = "auto",
            AdaptsToData = true,
            Normalize = Normalization.UnitVariance,
        };

    /// <summary>No filter and no scaling.</summary>
    public static Recipe None { get; } = new() { Name = "none" };

    /// <summary>
    /// Hart and Giszter (2004): a tapered RMS window of 40 points at 2 kHz, 250 Hz, inactivity removed, unit variance.
    /// </summary>
    public static Recipe HartGiszter { get; } =
        new()
        {
            Name = "hart-giszter",
            RemoveMean = true,
            RmsWindowMs = 20,
            EnvelopeRateHz = 250,
            RemoveInactivity = true,
            Normalize = Normalization.UnitVariance,
        };

    /// <summary>
    /// The R package musclesyneRgies: 50 Hz high-pass, rectifying, 20 Hz low-pass, min-max scaling, 100 points a phase.
    /// </summary>
    public static Recipe Santuz { get; } =
        new()
        {
            Name = "santuz",
            RemoveMean = true,
            HighPassHz = 50,
            Rectify = true,
            LowPassHz = 20,
            Normalize = Normalization.MinMax,
            FollowsMusclesyneRgies = true,
        };

    /// <summary>
    /// Cheung et al. (2009): FIR filters, 25 ms integration, and scaling by the tasks' median maxima.
    /// </summary>
    public static Recipe Cheung => CheungRecipe.Value;

    /// <summary>Bengoetxea et al. (2015): 20 ms smoothing, for varimax of each movement.</summary>
    public static Recipe Bengoetxea => BengoetxeaRecipe.Value;

    /// <summary>
    /// Ivanenko et al. (2004): a 15 Hz low-pass, and mean cycles of 200 points. A <see cref="LowPassHz"/> of 0 turns
    /// the filter off.
    /// </summary>
    public static Recipe Ivanenko => IvanenkoRecipe.Value;

    /// <summary>Klein Breteler et al. (2007): mean transitions of 100 points, for temporal synergies.</summary>
    public static Recipe KleinBreteler => KleinBretelerRecipe.Value;

    /// <summary>The name shown in reports.</summary>
    public string Name { get; init; } = "custom";

    /// <summary>
    /// Takes stretches of zeros, or of one held value, as they stand. Otherwise they may be found to be gaps.
    /// </summary>
    public bool KeepDropouts { get; init; }

    /// <summary>Subtracts each channel's mean.</summary>
    public bool? RemoveMean { get; init; }

    /// <summary>The cut-off of a zero-phase high-pass filter.</summary>
    [Within(0, 1e6)]
    public double? HighPassHz { get; init; }

    /// <summary>The frequency that a zero-phase notch filter removes, such as that of the mains.</summary>
    [Within(0, 1e6)]
    public double? NotchHz { get; init; }

    /// <summary>The width of the band in which a notch leaves less than half the amplitude.</summary>
    [Within(0.01, 1000)]
    public double NotchWidthHz { get; init; } = 2;

    /// <summary>The highest multiple of <see cref="NotchHz"/> that is removed too, as far as half the rate.</summary>
    [Within(1, 1000)]
    public int NotchHarmonics { get; init; } = 1;

    /// <summary>Takes absolute values.</summary>
    public bool? Rectify { get; init; }

    /// <summary>The length of a tapered root-mean-square window.</summary>
    [Within(0, 10_000)]
    public double? RmsWindowMs { get; init; }

    /// <summary>The cut-off of a zero-phase low-pass filter.</summary>
    [Within(0, 1e6)]
    public double? LowPassHz { get; init; }

    /// <summary>The kind of both filters.</summary>
    public FilterKind Filter { get; init; }

    /// <summary>
    /// The order of both filters: of each of a Butterworth's two passes (4 if null), or of an FIR (50 if null).
    /// </summary>
    [Within(1, 10_000)]
    public int? FilterOrder { get; init; }

    /// <summary>The rate to resample down to, unless the record is cut into cycles.</summary>
    [Within(0, 1e6)]
    public double? EnvelopeRateHz { get; init; }

    /// <summary>Leaves out the stretches in which every muscle rests, unless the record is cut into cycles.</summary>
    public bool RemoveInactivity { get; init; }

    /// <summary>A recording that has events is cut into cycles, with this many points for each phase.</summary>
    [Within(2, 10_000)]
    public int PointsPerPhase { get; init; } = 100;

    /// <summary>
    /// The cycles to keep, numbered from 1, such as "2-4" or "1,3,5-7"; null keeps every complete one.
    /// </summary>
    public string? Cycles { get; init; }

    /// <summary>How each channel is scaled.</summary>
    public Normalization Normalize { get; init; }

    /// <summary>The stages that are null are filled in to suit the kind of signal.</summary>
    internal bool AdaptsToData { get; init; }

    /// <summary>The data are amplitudes already, so values below zero are a filter's undershoot.</summary>
    internal bool ExpectsAmplitudes { get; init; }

    /// <summary>
    /// Filters from rest, floors at the smallest positive value, and scales by the whole record, as that package does.
    /// </summary>
    internal bool FollowsMusclesyneRgies { get; init; }

    /// <summary>Null for the usual resampling, cutting and scaling.</summary>
    internal IOwnShaping? OwnShaping { get; init; }

    /// <summary>Some stage turns signed EMG into amplitudes.</summary>
    internal bool Rectifies => Rectify == true || RmsWindowMs > 0;

    /// <summary>Some stage smooths the amplitudes.</summary>
    internal bool Smooths => LowPassHz > 0 || RmsWindowMs > 0;

    /// <summary>Some filter needs evenly spaced samples.</summary>
    internal bool NeedsRate => HighPassHz > 0 || NotchHz > 0 || Smooths;

    /// <inheritdoc cref="IOwnShaping.AveragesRepeats"/>
    internal bool AveragesRepeats => OwnShaping is { AveragesRepeats: true };

    /// <summary>
    /// Conditions one recording, or several with the same channels, which are filtered apart and then joined.
    /// </summary>
    /// <exception cref="InputException">The recipe does not suit the recording.</exception>
    public Envelopes Apply(params IReadOnlyList<Recording> recordings) =>
        Conditioner.Run(this, recordings, Job.Unwatched);
}
