using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

/// <summary>How the synergies are driven in a generated record.</summary>
internal enum DriveKind
{
    /// <summary>Bursts with long pauses.</summary>
    Sparse,

    /// <summary>Bursts that follow closely, and overlap.</summary>
    Dense,

    /// <summary>Sparse bursts, half of which all drives share.</summary>
    Coupled,

    /// <summary>Sparse bursts on a drifting level that never rests.</summary>
    Tonic,

    /// <summary>One burst for each synergy in every cycle of about a second.</summary>
    Cyclic,

    /// <summary>Slow log-normal noise, with no bursts.</summary>
    Smooth,

    /// <summary>Independent exponential samples, with no structure in time.</summary>
    Unstructured,
}

/// <summary>Draws time courses at 100 Hz, owing nothing to the simulator.</summary>
internal sealed class RandomCourses(int samples, Random random)
{
    public const double RateHz = 100;

    private double DurationS => samples / RateHz;

    public double[][] Drives(DriveKind kind, int rank)
    {
        double widthS = 0.15 + (0.25 * random.NextDouble());
        double[] sharedS = Times(meanGapS: 3);
        double[] cycleStartsS = CycleStartsS();
        return [.. Enumerable.Range(0, rank).Select(Drive)];

        double[] Drive(int synergy) =>
            kind switch
            {
                DriveKind.Sparse => Bursts(Times(meanGapS: 1.6), widthS),
                DriveKind.Dense => Bursts(Times(meanGapS: 0.5), widthS),
                DriveKind.Coupled => Bursts([.. Times(meanGapS: 3), .. sharedS], widthS),
                DriveKind.Tonic => Vectors.Combine(
                    [Bursts(Times(meanGapS: 1.6), widthS), LogNormal(1.5, 0.5)],
                    [1, 0.3]
                ),
                DriveKind.Cyclic => Bursts(
                    InEachCycle(cycleStartsS, (synergy + (0.4 * random.NextDouble())) / rank),
                    0.9 / rank
                ),
                DriveKind.Smooth => Vectors.Scaled(LogNormal(0.5, 0.7), 0.3),
                _ => [.. Exponential.Samples(random, 3).Take(samples)],
            };
    }

    /// <summary>A Poisson train.</summary>
    public double[] Times(double meanGapS)
    {
        List<double> timesS = [Exponential.Sample(random, 1 / meanGapS)];
        while (timesS[^1] < DurationS)
        {
            timesS.Add(timesS[^1] + Exponential.Sample(random, 1 / meanGapS));
        }

        return [.. timesS.SkipLast(1)];
    }

    /// <summary>Gaussians of one width at half maximum, with log-normal heights.</summary>
    public double[] Bursts(double[] peaksS, double widthS)
    {
        var course = new double[samples];
        foreach (double peakS in peaksS)
        {
            double height = Math.Exp(0.3 * Normal.Sample(random, 0, 1));
            int end = (int)Math.Min(samples, (peakS + (2 * widthS)) * RateHz);
            for (int sample = (int)Math.Max(0, (peakS - (2 * widthS)) * RateHz); sample < end; sample++)
            {
                course[sample] += height * Math.Pow(2, -4 * Math.Pow(((sample / RateHz) - peakS) / widthS, 2));
            }
        }

        return course;
    }

    /// <summary>
    /// A factor with a mean of 1, whose logarithm is noise smoothed over a width; white if that is zero.
    /// </summary>
    public double[] LogNormal(double widthS, double logSpread)
    {
        double[] noise = [.. Normal.Samples(random, 0, 1).Take(samples)];
        noise = widthS > 0 ? Fir.Filtered(Fir.TaperedAverage(2 * widthS * RateHz, taperShare: 1), noise) : noise;
        return
        [
            .. Vectors
                .Scaled(noise, logSpread / Stats.Rms(noise))
                .Select(log => Math.Exp(log - (logSpread * logSpread / 2))),
        ];
    }

    private double[] CycleStartsS()
    {
        List<double> startsS = [0];
        while (startsS[^1] < DurationS)
        {
            startsS.Add(startsS[^1] + Normal.Sample(random, 1.1, 0.04));
        }

        return [.. startsS];
    }

    private double[] InEachCycle(double[] startsS, double phase) =>
        [
            .. startsS.Zip(startsS.Skip(1), (start, end) =>
                double.Lerp(start, end, phase) + Normal.Sample(random, 0, 0.015)
            ),
        ];
}
