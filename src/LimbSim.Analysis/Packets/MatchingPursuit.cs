using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// Mallat and Zhang's greedy choice of atoms. After each one, only the blocks that it touched are analysed again.
/// </summary>
internal sealed class MatchingPursuit
{
    private readonly LocalCosines cosines;
    private readonly double[] residual;
    private readonly double[] scratch;

    // Each block's best atom, and a queue of candidates by size in which outdated ones are passed over.
    private readonly Atom[][] best;
    private readonly PriorityQueue<(int Level, Atom Atom), double> queue = new();

    public MatchingPursuit(LocalCosines cosines, double[] series)
    {
        this.cosines = cosines;
        residual = [.. series];
        scratch = new double[cosines.Lengths[^1]];
        best = [.. cosines.Lengths.Select(length => new Atom[series.Length / length])];
        Refresh(0, series.Length);
    }

    public ReadOnlySpan<double> Residual => residual;

    /// <summary>Atoms, in the order chosen, until they account for <paramref name="share"/> of the energy.</summary>
    public static List<Atom> Largest(
        LocalCosines cosines,
        double[] series,
        double share,
        CancellationToken cancellationToken = default
    )
    {
        var pursuit = new MatchingPursuit(cosines, series);
        var atoms = new List<Atom>();
        double energyWanted = share * Vectors.Dot(series, series);
        while (energyWanted > 0 && atoms.Count < series.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Atom atom = pursuit.Next();
            atoms.Add(atom);
            energyWanted -= Math.Pow(atom.Coefficient, 2);
        }

        return atoms;
    }

    /// <summary>Takes the atom most like the residual out of it.</summary>
    public Atom Next()
    {
        (int level, Atom atom) = queue.Dequeue();
        while (best[level][atom.Start / atom.Length] != atom)
        {
            (level, atom) = queue.Dequeue();
        }

        cosines.Add(residual, atom with { Coefficient = -atom.Coefficient });
        Refresh(atom.Start - (2 * cosines.Overlap), atom.Start + atom.Length + (2 * cosines.Overlap));
        return atom;
    }

    /// <summary>Finds the best atom anew in every block that has a sample in this range.</summary>
    private void Refresh(int from, int to)
    {
        foreach ((int level, int length) in cosines.Lengths.Index())
        {
            Span<double> coefficients = scratch.AsSpan(0, length);
            for (int block = Math.Max(from, 0) / length; block * length < Math.Min(to, residual.Length); block++)
            {
                cosines.Analyze(residual, block * length, coefficients);
                int frequency = TensorPrimitives.IndexOfMaxMagnitude(coefficients);
                best[level][block] = new(block * length, length, frequency, coefficients[frequency]);
                queue.Enqueue((level, best[level][block]), -Math.Abs(coefficients[frequency]));
            }
        }
    }
}
