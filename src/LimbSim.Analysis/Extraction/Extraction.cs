namespace LimbSim.Analysis;

/// <summary>What a method found, and how well it fits. Synergies are in order of the variance that they project.</summary>
public sealed class Extraction
{
    internal Extraction(Envelopes envelopes, Components components)
        : this(envelopes, components.ByVariance(), null, null) { }

    /// <summary>For components that are in order already. It takes their drives as its own, and rescales them. Temporal ones bring their own fit.</summary>
    internal Extraction(Envelopes envelopes, Components components, FitQuality? fit, TemporalPatterns? patterns)
    {
        double[] scales = [.. envelopes.Scales];

        // A synergy with no weights has no direction, so it is given an even one and no drive.
        double[] sizes = [.. components.Weights.Select(weights => Vectors.Length(Vectors.Product(weights, scales)))];
        double[][] normalized =
        [
            .. components.Weights.Select(
                (weights, i) =>
                    sizes[i] > 0
                        ? Vectors.Scaled(weights, 1 / sizes[i])
                        : [.. scales.Select(_ => 1 / Vectors.Length(scales))]
            ),
        ];
        Offsets = components.Offsets();
        Fit = fit ?? FitQuality.Of(envelopes.Data.Rows, components);
        double[][] drives = components.Drives;
        drives.Zip(sizes).ToList().ForEach(each => Vectors.Scale(each.First, each.Second));
        IReadOnlyList<string> muscles = envelopes.Data.Channels;
        NormalizedWeights = new(muscles, normalized);
        Synergies = new(
            new(muscles, [.. normalized.Select(weights => Vectors.Product(weights, scales))]),
            new(SynergySet.NumberedNames(drives.Length), drives, envelopes.Data.Clock)
        );
        Synergies = patterns is null ? Synergies : Synergies.WithPatterns(patterns);
        Rests = components.Rests;
        Converged = components.Converged;
        Iterations = components.Iterations;
        Warnings = Converged
            ? components.Warnings
            :
            [
                .. components.Warnings,
                Invariant(
                    $"The fit had not settled after {Iterations} iterations. A lower rank, more smoothing or a longer record usually helps."
                ),
            ];
    }

    /// <summary>Weights in the recording's own scale, each of unit length, and their drives.</summary>
    public SynergySet Synergies { get; }

    /// <summary>The weights as factorised: these times the drives, plus <see cref="Offsets"/>, give the fit to the envelopes, unless the synergies are temporal.</summary>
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
        return new(
            envelopes,
            new(
                Guard.CopyOfFinite(weights, weights.Count, envelopes.MuscleCount),
                Guard.CopyOfFinite(drives, weights.Count, envelopes.SampleCount)
            )
            {
                Means = fitsMeans ? [.. envelopes.Data.Rows.Select(row => Stats.Mean(row))] : null,
                Converged = converged,
                Iterations = iterations,
            }
        );
    }
}
