namespace LimbSim.Validation;

/// <summary>True and estimated temporal modules over the same points. They are paired apart from the synergies.</summary>
internal sealed class ModuleMatch
{
    private const int ChanceDraws = 500;
    private const int MostPoints = 200;

    private ModuleMatch(TemporalModules estimate, TemporalModules truth)
    {
        int points = Math.Min(truth.Points, MostPoints);
        double[] Comparable(double[] course) => Vectors.Unit(CommonLength.Resampled(course, points));

        Known = [.. truth.Courses.Select(Comparable)];
        Found = [.. estimate.Courses.Select(Comparable)];
        Cosines = CosinesWith(Found);
        Pairs = Assignment.Best(Cosines);
    }

    /// <summary>By module and point, at unit length.</summary>
    public double[][] Known { get; }

    public double[][] Found { get; }

    /// <summary>A row for each true module.</summary>
    public double[][] Cosines { get; }

    public (int Row, int Column)[] Pairs { get; }

    public double MeanCosine => Pairs.Average(pair => Cosines[pair.Row][pair.Column]);

    /// <summary>Null unless both sides have modules.</summary>
    public static ModuleMatch? Of(SynergySet estimate, SynergySet truth) =>
        estimate.Modules is { } found && truth.Modules is { } known ? new(found, known) : null;

    /// <summary>Turns each estimate round the trial by a random time, which keeps its shape and loses its timing.</summary>
    public double ChanceCosine()
    {
        var random = new RandomStream(0, "chance");
        double[] Turned(double[] course)
        {
            int first = random.Below(course.Length);
            return [.. course[first..], .. course[..first]];
        }

        double Draw(int _) => Recovery.MeanOfBestPairs(CosinesWith([.. Found.Select(Turned)]));

        return Enumerable.Range(0, ChanceDraws).Average(Draw);
    }

    private double[][] CosinesWith(double[][] courses) =>
        RowWise.Pairwise(Known, courses, (known, found) => Math.Min(1, Math.Abs(Vectors.Dot(known, found))));
}
