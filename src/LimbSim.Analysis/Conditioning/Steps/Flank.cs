namespace LimbSim.Analysis;

/// <summary>The few samples on one side of a stretch of equal values, which show how the signal came to it.</summary>
/// <param name="Neighbour">The sample next to the stretch.</param>
/// <param name="Steps">The sizes of the changes between samples, going away from the stretch.</param>
internal sealed record Flank(double Neighbour, double[] Steps)
{
    private const int LeastSteps = 3;
    private const int MostSteps = 20;
    private const int NearSteps = 6;
    private const double LeastSwelling = 2;

    /// <summary>The mean of the nearest steps.</summary>
    public double NearStep => Stats.Mean(Steps.AsSpan(0, Math.Min(NearSteps, Steps.Length)));

    /// <summary>What a step may well be here, allowing for rounding. Infinite if the flank is level too.</summary>
    public double UsualStep =>
        Math.Max(NearStep, Steps.Where(step => step > 0).DefaultIfEmpty(double.PositiveInfinity).Min());

    /// <summary>Its steps grow, going away from the stretch.</summary>
    public bool Swells => Steps.Length > NearSteps && Stats.Mean(Steps.AsSpan(NearSteps)) > LeastSwelling * NearStep;

    /// <summary>From a sample outwards, by -1 or 1. Null at the ends of the record.</summary>
    public static Flank? From(double[] samples, int neighbour, int direction)
    {
        int count = Math.Min(MostSteps, direction < 0 ? neighbour : samples.Length - 1 - neighbour);
        if (count < LeastSteps)
        {
            return null;
        }

        var steps = new double[count];
        for (int i = 0; i < count; i++)
        {
            steps[i] = Math.Abs(samples[neighbour + ((i + 1) * direction)] - samples[neighbour + (i * direction)]);
        }

        return new(samples[neighbour], steps);
    }

    /// <summary>Whether the way from here to a value is longer than so many usual steps.</summary>
    public bool JumpsTo(double value, double steps) => Math.Abs(Neighbour - value) > steps * UsualStep;
}
