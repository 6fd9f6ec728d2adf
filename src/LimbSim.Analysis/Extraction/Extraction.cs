namespace LimbSim.Analysis;

/// <summary>
/// What a method found, and how well it fits. Synergies are in order of the variance that they project.
/// </summary>
public sealed class Extraction
{
    internal Extraction(Envelopes envelopes, Components components)
        : this(envelopes, components.ByVariance(), null, null) { }

    /// <summary>
    /// For components that are in order already. It takes their drives as its own, and rescales them. Temporal ones
    /// bring their own fit, and <paramref name="addParts"/> adds what their model has beside weights and drives.
    /// </summary>
    internal Extraction(
        Envelopes envelopes,
        Components components,
        FitQuality? fit,
        Func<SynergySet, SynergySet>? addParts
    )
    {
        // These read the drives, so they come before the drives are rescaled.
        Offsets = components.Offsets();
        Fit = fit ?? FitQuality.Of(envelopes.Data.Rows, components);

        double[] scales = [.. envelopes.Scales];
        double[][] normalized = MoveSizesIntoDrives(components, scales);
        double[][] inRecordingScale = [.. normalized.Select(weights => Vectors.Product(weights, scales))];
        IReadOnlyList<string> muscles = envelopes.Data.Channels;
        var drives = new Recording(
            SynergySet.NumberedNames(components.Drives.Length),
            components.Drives,
            envelopes.Data.Clock
        );
        var synergies = new SynergySet(new(muscles, inRecordingScale), drives);

        NormalizedWeights = new(muscles, normalized);
        Synergies = addParts?.Invoke(synergies) ?? synergies;
        Rests = components.Rests;
        Converged = components.Converged;
        Iterations = components.Iterations;
        Warnings = Converged ? components.Warnings : [.. components.Warnings, UnsettledWarning(Iterations)];
    }

    /// <summary>Weights in the recording's own scale, each of unit length, and their drives.</summary>
    public SynergySet Synergies { get; }

    /// <summary>
    /// The weights as factorised: these times the drives, plus <see cref="Offsets"/>, give the fit to the envelopes,
    /// unless the synergies are temporal.
    /// </summary>
    public SynergyWeights NormalizedWeights { get; }

    /// <summary>The constant that the fit adds to each envelope; zero for NMF.</summary>
    public IReadOnlyList<double> Offsets { get; }

    /// <summary>How much of the envelopes the fit accounts for.</summary>
    public FitQuality Fit { get; }

    /// <summary>Whether the solver met its tolerance.</summary>
    public bool Converged { get; }

    /// <summary>The iterations spent on the start that was kept.</summary>
    public int Iterations { get; }

    /// <summary>Reasons to doubt the result, each with a remedy.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>For factor analysis, the share of each muscle's variance that it has to itself.</summary>
    public IReadOnlyList<double>? OwnVarianceShares { get; internal init; }

    /// <summary>For the space-by-time model, the fit with its total taken about the mean trial.</summary>
    internal double? VafAboutMeanTrial { get; init; }

    /// <summary>The components that full ICA found and did not keep.</summary>
    internal Components? Minor { get; init; }

    /// <inheritdoc cref="Components.Rests"/>
    internal (double Tonic, double Floor)[]? Rests { get; }

    /// <summary>The bursts, if the method fitted them itself.</summary>
    internal BurstTiming? OwnBursts { get; init; }

    /// <summary>Wraps a factorisation of the envelopes, for a method of your own.</summary>
    /// <param name="envelopes">What was factorised.</param>
    /// <param name="weights">One array a synergy, with a value for each channel of the envelopes.</param>
    /// <param name="drives">One array a synergy, with a value for each sample.</param>
    /// <param name="fitsMeans">True if the model has a constant for each muscle, as PCA and ICA do.</param>
    /// <param name="converged">Whether the solver met its tolerance.</param>
    /// <param name="iterations">The iterations that it spent.</param>
    public static Extraction From(
        Envelopes envelopes,
        IReadOnlyList<double[]> weights,
        IReadOnlyList<double[]> drives,
        bool fitsMeans = false,
        bool converged = true,
        int iterations = 0
    )
    {
        ArgumentNullException.ThrowIfNull(envelopes);
        ArgumentNullException.ThrowIfNull(weights);
        double[][] ownWeights = Guard.CopyOfFinite(weights, weights.Count, envelopes.MuscleCount);
        double[][] ownDrives = Guard.CopyOfFinite(drives, weights.Count, envelopes.SampleCount);
        var components = new Components(ownWeights, ownDrives)
        {
            Means = fitsMeans ? RowWise.Means(envelopes.Data.Rows) : null,
            Converged = converged,
            Iterations = iterations,
        };
        return new(envelopes, components);
    }

    /// <summary>
    /// Returns the weights, scaled to have unit length in the recording's own scale. The drives are scaled in place to
    /// make up for it.
    /// </summary>
    private static double[][] MoveSizesIntoDrives(Components components, double[] scales)
    {
        var normalized = new double[components.Weights.Length][];
        for (int synergy = 0; synergy < normalized.Length; synergy++)
        {
            double[] weights = components.Weights[synergy];
            double size = Vectors.Length(Vectors.Product(weights, scales));
            Vectors.Scale(components.Drives[synergy], size);

            // A synergy with no weights has no direction, so it is given an even one and no drive.
            normalized[synergy] = size > 0 ? Vectors.Scaled(weights, 1 / size) : EvenWeights(scales);
        }

        return normalized;
    }

    private static double[] EvenWeights(double[] scales) =>
        [.. Enumerable.Repeat(1 / Vectors.Length(scales), scales.Length)];

    private static string UnsettledWarning(int iterations) =>
        Invariant(
            $"The fit had not settled after {iterations} iterations. "
                + $"A lower rank, more smoothing or a longer record usually helps."
        );
}
