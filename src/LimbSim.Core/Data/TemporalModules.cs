namespace LimbSim.Core;

/// <summary>
/// The time courses of the space-by-time model, and how much each trial paired each with each synergy. The points are
/// the middles of equal parts of a trial.
/// </summary>
public sealed class TemporalModules
{
    /// <summary>Takes the arrays as its own, unchecked.</summary>
    internal TemporalModules(double[][] courses, double[][][] coefficients)
    {
        Courses = courses;
        Coefficients = coefficients;
    }

    /// <summary>The number of modules.</summary>
    public int Count => Courses.Length;

    /// <summary>The number of trials that have coefficients; 0 if only the modules are known.</summary>
    public int EpisodeCount => Coefficients.Length;

    /// <summary>By module and point. Never written to.</summary>
    internal double[][] Courses { get; }

    /// <summary>By trial, module and synergy. Never written to.</summary>
    internal double[][][] Coefficients { get; }

    internal int Points => Courses[0].Length;

    internal string[] Names => [.. Enumerable.Range(1, Count).Select(number => Invariant($"T{number}"))];

    /// <summary>A module's time course.</summary>
    public ReadOnlySpan<double> this[int module] => Courses[module];

    /// <summary>In one trial, the factor on a module's course in a synergy's drive. All are counted from 0.</summary>
    public double Coefficient(int episode, int module, int synergy) => Coefficients[episode][module][synergy];
}
