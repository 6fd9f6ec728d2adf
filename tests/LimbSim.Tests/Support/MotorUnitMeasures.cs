namespace LimbSim.Tests;

/// <summary>What a pool of motor units does at a steady excitation, for the tests and the benchmarks.</summary>
internal sealed class MotorUnitMeasures(SimulationSettings settings)
{
    private readonly MotorPool pool = new(settings.MotorUnits);

    /// <summary>
    /// The frequency below which half of a signal's power lies, by averaged periodograms. What lies under 20 Hz is movement
    /// and not EMG, and is filtered out first.
    /// </summary>
    public static double MedianFrequencyHz(double[] raw, double rateHz)
    {
        double[] signal = Stats.Centered(raw);
        Butterworth.HighPass(4, 20, rateHz).ZeroPhase(signal);
        int length = (int)Math.Round(rateHz / 2);
        double[] window = [.. Enumerable.Range(0, length).Select(i => Math.Pow(Math.Sin(Math.PI * i / length), 2))];
        var power = new double[length / 2];
        foreach (double[] stretch in signal.Chunk(length).Where(stretch => stretch.Length == length))
        {
            System.Numerics.Complex[] spectrum = [.. Vectors.Product(Stats.Centered(stretch), window)];
            MathNet.Numerics.IntegralTransforms.Fourier.Forward(spectrum);
            Vectors.AddScaled(power, [.. spectrum[..power.Length].Select(each => each.Magnitude * each.Magnitude)], 1);
        }

        double half = power.Sum() / 2;
        int bin = Enumerable.Range(0, power.Length).First(last => power[..(last + 1)].Sum() >= half);
        return bin * rateHz / length;
    }

    /// <summary>The force over the record, as a share of the maximum, once it has had a second to build up.</summary>
    public double[] Force(double excitation, int muscle = 0)
    {
        var twitches = new Twitches(pool, settings, muscle);
        double[] force = [.. Enumerable.Range(0, settings.SampleCount).Select(_ => twitches.Step(excitation))];
        return force[(int)settings.RateHz..];
    }

    /// <summary>The share of the rectified EMG that is lost because potentials of opposite sign overlap.</summary>
    public double Cancellation(double excitation, int muscle = 0)
    {
        double[][] potentials = ActionPotentials.Of(pool, settings, muscle);
        double[][] rectified = [.. potentials.Select(Rectified)];
        return 1 - (MeanSize(potentials) / MeanSize(rectified));

        double MeanSize(double[][] waveforms)
        {
            double[] samples = Steady(excitation);
            MotorUnitEmg.Sum(waveforms, new Firing(pool, settings, muscle), samples);
            return samples.Average(Math.Abs);
        }
    }

    /// <summary>For an electrode whose gain is 1 mV.</summary>
    public double[] Emg(double excitation, int muscle = 0)
    {
        double[] samples = Steady(excitation);
        new MotorUnitEmg(settings).Emit(muscle, samples, gainMv: 1, motion: null);
        return samples;
    }

    private static double[] Rectified(double[] waveform) => [.. waveform.Select(Math.Abs)];

    private double[] Steady(double excitation) => [.. Enumerable.Repeat(excitation, settings.SampleCount)];
}
