using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>One ECG that every channel picks up, the first and most proximal the most.</summary>
internal sealed class Heartbeat : IInterference
{
    private const double ReachDeviations = 5;

    // The Q, R, S and T waves as Gaussians, timed from R.
    private static readonly (double AtS, double DeviationS, double Height)[] Waves =
    [
        (-0.025, 0.008, -0.2),
        (0, 0.009, 1),
        (0.025, 0.01, -0.45),
        (0.25, 0.04, 0.2),
    ];

    private readonly RecordingSettings recording;
    private readonly double[] ecg;

    public Heartbeat(SimulationSettings settings)
    {
        recording = settings.Recording;
        ecg = new double[settings.SampleCount];
        var random = new RandomStream(settings.Seed, "heartbeats");
        double intervalS = 60 / recording.HeartRateBpm;
        double spread = recording.HeartRateSpread;
        double beatS = random.Uniform(0, Math.Min(intervalS, settings.DurationS));
        while (beatS < settings.DurationS)
        {
            foreach ((double atS, double deviationS, double height) in Waves)
            {
                // The T wave comes sooner in a faster heart, by the root of the interval in seconds (Bazett's rule).
                double stretch = atS == Waves[^1].AtS ? Math.Sqrt(intervalS) : 1;
                AddGaussian(
                    (beatS + (stretch * atS)) * settings.RateHz,
                    stretch * deviationS * settings.RateHz,
                    height
                );
            }

            beatS += intervalS * Math.Exp(spread * (random.Normal() - (spread / 2)));
        }

        // An EMG amplifier passes no constant.
        TensorPrimitives.Subtract(ecg, Stats.Mean(ecg), ecg);
    }

    public double Write(int muscle, Span<double> wave)
    {
        ecg.CopyTo(wave);
        return recording.Ecg * Math.Pow(recording.EcgFalloff, muscle);
    }

    private void AddGaussian(double centerSample, double deviationSamples, double height)
    {
        double reach = ReachDeviations * deviationSamples;
        int first = Math.Max(0, (int)(centerSample - reach));
        double end = Math.Min(ecg.Length, centerSample + reach);
        for (int sample = first; sample < end; sample++)
        {
            double deviations = (sample - centerSample) / deviationSamples;
            ecg[sample] += height * Math.Exp(-0.5 * deviations * deviations);
        }
    }
}
