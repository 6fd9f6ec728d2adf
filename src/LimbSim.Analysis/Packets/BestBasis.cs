using System.Runtime.InteropServices;

namespace LimbSim.Analysis;

/// <summary>Coifman and Wickerhauser's search for the tiling whose coefficients have the least entropy.</summary>
internal static class BestBasis
{
    /// <summary>Every atom of the best basis of a padded series, in order of time.</summary>
    public static List<Atom> Of(LocalCosines cosines, double[] series)
    {
        double energy = Vectors.Dot(series, series);
        double[][] coefficients = [.. cosines.Lengths.Select(length => cosines.AnalyzeAll(series, length))];
        var blocks = new List<(int Level, int Start)>();
        for (int start = 0; start < series.Length; start += cosines.Lengths[^1])
        {
            Choose(cosines.Lengths.Length - 1, start);
        }

        var atoms = new List<Atom>(series.Length);
        foreach ((int level, int start) in blocks)
        {
            for (int k = 0; k < cosines.Lengths[level]; k++)
            {
                atoms.Add(new(start, cosines.Lengths[level], k, coefficients[level][start + k]));
            }
        }

        return atoms;

        // Appends the best tiling of one block, and returns its entropy.
        double Choose(int level, int start)
        {
            int first = blocks.Count;
            double whole = Entropy(coefficients[level].AsSpan(start, cosines.Lengths[level]), energy);
            double halves =
                level == 0
                    ? double.PositiveInfinity
                    : Choose(level - 1, start) + Choose(level - 1, start + cosines.Lengths[level - 1]);
            if (whole <= halves)
            {
                blocks.RemoveRange(first, blocks.Count - first);
                blocks.Add((level, start));
            }

            return Math.Min(whole, halves);
        }
    }

    /// <summary>The largest atoms of the best basis, until they hold <paramref name="share"/> of the energy.</summary>
    public static List<Atom> Largest(LocalCosines cosines, double[] series, double share)
    {
        List<Atom> atoms = Of(cosines, series);

        // Negated, so that a rising sort puts the largest first.
        double[] negatedEnergies = [.. atoms.Select(atom => -atom.Coefficient * atom.Coefficient)];
        negatedEnergies.AsSpan().Sort(CollectionsMarshal.AsSpan(atoms));
        double energyWanted = share * Vectors.Dot(series, series);
        int count = 0;
        while (energyWanted > 0 && count < atoms.Count)
        {
            energyWanted += negatedEnergies[count];
            count++;
        }

        return atoms[..count];
    }

    public static double Entropy(ReadOnlySpan<double> coefficients, double energy)
    {
        double entropy = 0;
        foreach (double coefficient in coefficients)
        {
            double share = coefficient * coefficient / energy;
            entropy -= share > 0 ? share * Math.Log(share) : 0;
        }

        return entropy;
    }
}
