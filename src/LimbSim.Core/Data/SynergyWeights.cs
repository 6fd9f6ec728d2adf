namespace LimbSim.Core;

/// <summary>How strongly each synergy drives each muscle.</summary>
public sealed class SynergyWeights
{
    /// <summary>Takes the arrays as its own, unchecked.</summary>
    internal SynergyWeights(IReadOnlyList<string> muscles, double[][] columns)
    {
        Muscles = muscles;
        Columns = columns;
    }

    /// <summary>The muscles' names.</summary>
    public IReadOnlyList<string> Muscles { get; }

    /// <summary>The number of synergies.</summary>
    public int Rank => Columns.Length;

    /// <summary>One array a synergy. Never written to.</summary>
    internal double[][] Columns { get; }

    /// <summary>Whether every muscle has a drive of its own, as in a control with no synergies.</summary>
    internal bool GroupsNothing => Muscles.Count > 1 && Rank >= Muscles.Count && Columns.All(IsOneMuscleAtMost);

    /// <summary>A synergy's weight on each muscle.</summary>
    public ReadOnlySpan<double> this[int synergy] => Columns[synergy];

    /// <summary>Makes weights from a copy of the values, one array a synergy.</summary>
    public static SynergyWeights From(IReadOnlyList<string> muscles, IReadOnlyList<double[]> synergies)
    {
        ArgumentNullException.ThrowIfNull(synergies);
        return new([.. Guard.UniqueNames(muscles)], Guard.CopyOfFinite(synergies, synergies.Count, muscles.Count));
    }

    /// <summary>The named muscles, in the order given.</summary>
    internal SynergyWeights WithMuscles(IReadOnlyList<string> muscles, string place)
    {
        int[] indices = NameMatch.IndicesOf(muscles, Muscles, place, "muscle");
        return new(Vectors.Pick(Muscles, indices), [.. Columns.Select(column => Vectors.Pick(column, indices))]);
    }

    private static bool IsOneMuscleAtMost(double[] synergy) => synergy.Count(weight => weight != 0) <= 1;
}
