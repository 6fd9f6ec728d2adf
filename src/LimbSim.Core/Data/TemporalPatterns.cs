namespace LimbSim.Core;

/// <summary>
/// Synergies that unfold in time: each is a waveform for every muscle over one movement. The points are the middles of
/// equal parts of the movement.
/// </summary>
public sealed class TemporalPatterns
{
    /// <summary>Takes the arrays as its own, unchecked.</summary>
    internal TemporalPatterns(IReadOnlyList<string> muscles, double[][][] waveforms)
    {
        Muscles = muscles;
        Waveforms = waveforms;
    }

    /// <summary>The muscles' names.</summary>
    public IReadOnlyList<string> Muscles { get; }

    /// <summary>The number of synergies.</summary>
    public int Rank => Waveforms.Length;

    /// <summary>By synergy, muscle and point. Never written to.</summary>
    internal double[][][] Waveforms { get; }

    internal int Points => Waveforms[0][0].Length;

    /// <summary>A muscle's waveform in a synergy.</summary>
    public ReadOnlySpan<double> this[int synergy, int muscle] => Waveforms[synergy][muscle];

    /// <summary>
    /// Makes patterns from a copy of the values: for each synergy, one array a muscle, all of the same two or more
    /// points.
    /// </summary>
    public static TemporalPatterns From(IReadOnlyList<string> muscles, IReadOnlyList<double[][]> synergies)
    {
        if (synergies is not [[{ Length: > 1 } firstWaveform, ..], ..])
        {
            throw new ArgumentException("Patterns need a synergy, a muscle and two points.", nameof(synergies));
        }

        int points = firstWaveform.Length;
        return new(
            [.. Guard.UniqueNames(muscles)],
            [.. synergies.Select(pattern => Guard.CopyOfFinite(pattern, muscles.Count, points))]
        );
    }

    /// <summary>Where each point lies, as a share of the movement.</summary>
    internal static double[] Shares(int points) =>
        [.. Enumerable.Range(0, points).Select(point => (point + 0.5) / points)];

    internal static double[] Flat(IEnumerable<double[]> pattern) => [.. pattern.SelectMany(waveform => waveform)];

    internal static double[][] Unit(double[][] pattern) => [.. Vectors.Unit(Flat(pattern)).Chunk(pattern[0].Length)];

    /// <summary>
    /// The unit weights and the time course that come nearest a pattern: what a synchronous synergy can show of it. The
    /// weights ignore each muscle's level, which differs between a truth and a method that removes means.
    /// </summary>
    internal static (double[] Weights, double[] Course) NearestSynchronous(double[][] pattern)
    {
        double[] weights = LeadingWeights([.. pattern.Select(waveform => Stats.Centered(waveform))]);
        return (weights, Vectors.Combine(pattern, weights));
    }

    /// <summary>Likewise for a pattern that rises from zero, whose level counts. Neither part is negative.</summary>
    internal static (double[] Weights, double[] Course) NearestNonNegative(double[][] pattern)
    {
        double[] weights = LeadingWeights(pattern);
        return (weights, Vectors.Combine(pattern, weights));
    }

    internal SynergyWeights NearestWeights() =>
        new(Muscles, [.. Waveforms.Select(pattern => NearestSynchronous(pattern).Weights)]);

    /// <summary>The named muscles, in the order given.</summary>
    internal TemporalPatterns WithMuscles(IReadOnlyList<string> muscles, string place)
    {
        int[] indices = NameMatch.IndicesOf(muscles, Muscles, place, "muscle");
        return new(Vectors.Pick(Muscles, indices), [.. Waveforms.Select(pattern => Vectors.Pick(pattern, indices))]);
    }

    /// <summary>
    /// Squaring the muscles' Gram matrix again and again leaves only its leading eigenvector, however narrow its lead.
    /// </summary>
    private static double[] LeadingWeights(double[][] pattern)
    {
        const int squarings = 40;
        double[][] gram = Unit(pattern);
        for (int i = 0; i < squarings; i++)
        {
            gram = Unit(ProductsOfRows(gram));
        }

        double[] longest = gram.MaxBy(row => Vectors.Length(row))!;
        return Vectors.Unit(Vectors.Length(longest) > 0 ? longest : [.. longest.Select(_ => 1.0)]);
    }

    /// <summary>The matrix times its own transpose.</summary>
    private static double[][] ProductsOfRows(double[][] rows)
    {
        double[] ProductsWith(double[] row) => Array.ConvertAll(rows, other => Vectors.Dot(row, other));

        return Array.ConvertAll(rows, ProductsWith);
    }
}
