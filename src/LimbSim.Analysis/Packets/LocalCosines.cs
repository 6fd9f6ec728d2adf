using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// A cosine under a smooth window: the block's first sample and length, the cosine's number of half cycles less a half,
/// and its coefficient.
/// </summary>
internal readonly record struct Atom(int Start, int Length, int Frequency, double Coefficient);

/// <summary>
/// The dictionary of cosine packets: blocks that double in length from the finest to the coarsest. Every block's window
/// overlaps its neighbours by half a finest block, so any set of blocks that tiles the record is an orthonormal basis.
/// </summary>
internal sealed class LocalCosines
{
    // A lobe is full-sized if it reaches this share of the atom's largest value.
    private const double FullSizeShare = 0.9;

    private readonly Dictionary<int, CosineTransform> transforms = [];
    private readonly Dictionary<(int Length, int Frequency), (double Center, double Width)> peaks = [];

    // The sine bell at each distance from a block's edge, inside it and outside.
    private readonly double[] inside;
    private readonly double[] outside;

    public LocalCosines(int finest, int levels)
    {
        Lengths = [.. Enumerable.Range(0, levels).Select(level => finest << level)];
        foreach (int length in Lengths)
        {
            transforms[length] = new(length);
        }

        int overlap = finest / 2;
        double[] anglesRad = [.. Enumerable.Range(0, overlap).Select(j => Math.PI / 4 * (1 + ((j + 0.5) / overlap)))];
        inside = [.. anglesRad.Select(Math.Sin)];
        outside = [.. anglesRad.Select(Math.Cos)];
    }

    /// <summary>The blocks' lengths, finest first.</summary>
    public int[] Lengths { get; }

    public int Overlap => inside.Length;

    /// <summary>A copy with zeros up to a whole number of coarsest blocks, so that any length works.</summary>
    public double[] Padded(ReadOnlySpan<double> series)
    {
        int coarsest = Lengths[^1];
        int missing = coarsest - 1 - ((series.Length - 1) % coarsest);
        return [.. series, .. new double[missing]];
    }

    /// <summary>
    /// The coefficients of the block that starts at <paramref name="start"/>. The record's own ends are not folded.
    /// </summary>
    public void Analyze(double[] series, int start, Span<double> coefficients)
    {
        int length = coefficients.Length;
        int end = start + length;
        series.AsSpan(start, length).CopyTo(coefficients);
        for (int j = 0; j < Overlap; j++)
        {
            coefficients[j] =
                start == 0 ? series[j] : (inside[j] * series[start + j]) + (outside[j] * series[start - 1 - j]);
            coefficients[^(j + 1)] =
                end == series.Length
                    ? series[end - 1 - j]
                    : (inside[j] * series[end - 1 - j]) - (outside[j] * series[end + j]);
        }

        transforms[length].Apply(coefficients);
    }

    /// <summary>Every block of one length.</summary>
    public double[] AnalyzeAll(double[] series, int length)
    {
        var coefficients = new double[series.Length];
        for (int start = 0; start < series.Length; start += length)
        {
            Analyze(series, start, coefficients.AsSpan(start, length));
        }

        return coefficients;
    }

    /// <summary>Adds atoms to a series: the transpose of <see cref="Analyze"/>.</summary>
    public void Add(double[] series, params IEnumerable<Atom> atoms)
    {
        foreach (IGrouping<(int Start, int Length), Atom> block in atoms.GroupBy(atom => (atom.Start, atom.Length)))
        {
            int start = block.Key.Start;
            int end = start + block.Key.Length;
            var folded = new double[block.Key.Length];
            foreach (Atom atom in block)
            {
                folded[atom.Frequency] += atom.Coefficient;
            }

            transforms[folded.Length].Apply(folded);
            for (int j = 0; j < Overlap && start > 0; j++)
            {
                series[start - 1 - j] += outside[j] * folded[j];
                folded[j] *= inside[j];
            }

            for (int j = 0; j < Overlap && end < series.Length; j++)
            {
                series[end + j] -= outside[j] * folded[^(j + 1)];
                folded[^(j + 1)] *= inside[j];
            }

            Vectors.AddScaled(series.AsSpan(start..end), folded, 1);
        }
    }

    /// <summary>
    /// An atom of unit energy away from the record's ends. It begins <see cref="Overlap"/> samples before its block.
    /// </summary>
    public double[] Shape(int length, int frequency)
    {
        var shape = new double[length + (2 * Overlap)];
        Add(shape, new Atom(Overlap, length, frequency, 1));
        return shape;
    }

    /// <summary>
    /// The place and the full width at half maximum, in samples, of the full-sized lobe nearest an atom's middle.
    /// </summary>
    public (double Center, double Width) CentralPeak(Atom atom)
    {
        if (!peaks.TryGetValue((atom.Length, atom.Frequency), out (double Center, double Width) peak))
        {
            double[] shape = Shape(atom.Length, atom.Frequency);
            int top = CentralTop(shape);
            double[] upright = Vectors.Scaled(shape, Math.Sign(shape[top]));
            peak = (top - Overlap, Peak.FullWidthAtHalfMaximum(upright, top));
            peaks[(atom.Length, atom.Frequency)] = peak;
        }

        return (atom.Start + peak.Center, peak.Width);
    }

    /// <summary>The crest or trough of the full-sized lobe nearest the middle.</summary>
    private static int CentralTop(double[] shape)
    {
        double leastSize = FullSizeShare * Math.Abs(TensorPrimitives.MaxMagnitude<double>(shape));
        return Enumerable.Range(1, shape.Length - 2).Where(IsFullSizedTop).MinBy(i => Math.Abs((2 * i) - shape.Length));

        bool IsFullSizedTop(int i)
        {
            double value = shape[i];
            bool isExtreme = (value - shape[i - 1]) * value >= 0 && (value - shape[i + 1]) * value >= 0;
            return isExtreme && Math.Abs(value) >= leastSize;
        }
    }
}
