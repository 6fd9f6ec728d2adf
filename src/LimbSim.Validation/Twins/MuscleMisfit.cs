namespace LimbSim.Validation;

/// <summary>
/// What the planted truth leaves of a muscle, in a form that can be moved to another time: the envelope is the
/// amplitude, plus the size times the course times the sum of the amplitude and the knee.
/// </summary>
/// <param name="Knee">The amplitude below which the misfit hardly falls with it.</param>
/// <param name="Size">What a unit of the course is worth.</param>
/// <param name="Course">It has a mean of zero, and is large enough to be stored in whole numbers.</param>
internal sealed record MuscleMisfit(double Knee, double Size, double[] Course)
{
    private const double CourseRms = 10;

    // Over the muscle's mean. They run from a misfit that is nearly a ratio to one that is nearly a sum.
    private static readonly double[] KneeShares = [0.3, 1, 3, 10];

    public static MuscleMisfit Of(double[] envelope, double[] amplitude)
    {
        double mean = Stats.Mean(envelope);
        double knee = KneeShares.Select(share => share * mean).MinBy(Unlikelihood);
        double[] relative = Stats.Centered(RelativeTo(knee));
        double size = Stats.Rms(relative) / CourseRms;
        return size > 0
            ? new(knee, size, Vectors.Scaled(relative, 1 / size))
            : new(knee, 0, new double[envelope.Length]);

        double[] RelativeTo(double offset) =>
            [.. envelope.Zip(amplitude, (value, fit) => (value - fit) / (fit + offset))];

        // The negative log-likelihood of a sample, for a normal misfit that grows as the amplitude plus an offset.
        double Unlikelihood(double offset) =>
            amplitude.Average(fit => Math.Log(fit + offset)) + Math.Log(Stats.Rms(RelativeTo(offset)));
    }
}
