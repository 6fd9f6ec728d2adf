using System.Diagnostics.CodeAnalysis;

namespace LimbSim.Analysis;

/// <summary>
/// An analysis by name, as a scenario's <c>[analysis]</c> table or the command line gives it. What is null is left to
/// the recipe.
/// </summary>
public sealed partial record AnalysisSettings : ISettings
{
    /// <summary>The recipe's name; <c>auto</c> if null.</summary>
    public string? Recipe { get; init; }

    /// <summary>The methods' names; each is run on the same envelopes.</summary>
    public IReadOnlyList<string>? Methods { get; init; }

    /// <summary>A number or a rule's name. In a scenario it may also be <c>true</c>, the true number.</summary>
    public string? Rank { get; init; }

    /// <summary>The number of random starts.</summary>
    [Within(1, 10_000)]
    public int? Restarts { get; init; }

    /// <summary>What an eigenvalue must exceed under the <c>eigenvalue</c> rule; 1 if null.</summary>
    [Within(0.001, 1000)]
    public double? LeastEigenvalue { get; init; }

    /// <summary>Infomax's density. For FastICA, skewed chooses the skewness contrast.</summary>
    public IcaDensity? Density { get; init; }

    /// <summary>Where ICA looks for its components.</summary>
    public IcaSpace? IcaSpace { get; init; }

    /// <summary>The rotation of factor analysis; varimax if null.</summary>
    public FactorRotation? Rotation { get; init; }

    /// <summary>The length of a time-varying synergy; 500 ms if null.</summary>
    [Within(1, 1e6)]
    public double? SynergyMs { get; init; }

    /// <summary>The number of temporal modules in the space-by-time model; chosen by held-out fit if null.</summary>
    [Within(1, 100)]
    public int? TemporalRank { get; init; }

    /// <summary>
    /// Torques or kinematics for mixed-matrix factorisation: channels of the recording, or of the movement that goes
    /// with it. Other methods get the muscles alone.
    /// </summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the key of --signed.")]
    public IReadOnlyList<string>? Signed { get; init; }

    /// <summary>How long those channels lag the EMG. They are read that much later.</summary>
    [Within(-1000, 1000)]
    public double? SignedDelayMs { get; init; }

    /// <summary>Also measures how well the model predicts hidden muscles in held-out trials.</summary>
    public bool? HeldOut { get; init; }

    /// <summary>
    /// Adds Hart and Giszter's cosine packets, their table of all components, and their check for cross-talk.
    /// </summary>
    public bool? Packets { get; init; }

    /// <summary>The finest block of the cosine packets, rounded to a power of two of samples.</summary>
    [Within(8, 10_000)]
    public double? PacketBlockMs { get; init; }

    /// <summary>The channels to use; all if null.</summary>
    public IReadOnlyList<string>? Channels { get; init; }

    /// <inheritdoc cref="Recipe.KeepDropouts"/>
    public bool? KeepDropouts { get; init; }

    /// <inheritdoc cref="Recipe.RemoveMean"/>
    public bool? RemoveMean { get; init; }

    /// <inheritdoc cref="Recipe.HighPassHz"/>
    public double? HighPassHz { get; init; }

    /// <inheritdoc cref="Recipe.NotchHz"/>
    public double? NotchHz { get; init; }

    /// <inheritdoc cref="Recipe.NotchWidthHz"/>
    public double? NotchWidthHz { get; init; }

    /// <inheritdoc cref="Recipe.NotchHarmonics"/>
    public int? NotchHarmonics { get; init; }

    /// <inheritdoc cref="Recipe.Rectify"/>
    public bool? Rectify { get; init; }

    /// <inheritdoc cref="Recipe.RmsWindowMs"/>
    public double? RmsWindowMs { get; init; }

    /// <inheritdoc cref="Recipe.LowPassHz"/>
    public double? LowPassHz { get; init; }

    /// <inheritdoc cref="Recipe.Filter"/>
    public FilterKind? Filter { get; init; }

    /// <inheritdoc cref="Recipe.FilterOrder"/>
    public int? FilterOrder { get; init; }

    /// <inheritdoc cref="Recipe.EnvelopeRateHz"/>
    public double? EnvelopeRateHz { get; init; }

    /// <inheritdoc cref="Recipe.RemoveInactivity"/>
    public bool? RemoveInactivity { get; init; }

    /// <inheritdoc cref="Recipe.PointsPerPhase"/>
    public int? PointsPerPhase { get; init; }

    /// <inheritdoc cref="Recipe.Cycles"/>
    public string? Cycles { get; init; }

    /// <inheritdoc cref="Recipe.Normalize"/>
    public Normalization? Normalize { get; init; }
}
