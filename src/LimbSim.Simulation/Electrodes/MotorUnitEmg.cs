using System.Buffers;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>EMG as the sum of the action potentials of a pool of motor units.</summary>
internal sealed class MotorUnitEmg(SimulationSettings settings) : IEmgSource
{
    // The steps of excitation, from 0 to 1, at which the expected RMS is worked out.
    private const int LevelSteps = 500;

    private readonly MotorPool pool = new(settings.MotorUnits);
    private readonly AmplifierBand band = new(settings);

    public double Emit(int muscle, double[] samples, double gainMv, MotionLog? motion)
    {
        double[][] potentials = ActionPotentials.Of(pool, settings, muscle);
        double[] rmsByLevel = RmsByLevel(potentials);
        double scaleMv = gainMv / rmsByLevel[^1];
        double slope = BestSlope(rmsByLevel, samples) ?? rmsByLevel[^1];
        Sum(potentials, new Firing(pool, settings, muscle), samples);
        band.Keep(samples);
        Vectors.Scale(samples, scaleMv);
        return scaleMv * slope;
    }

    /// <summary>Writes the units' summed waveforms over the excitation that fires them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sum(double[][] potentials, Firing firing, double[] samples)
    {
        int margin = potentials.Max(potential => potential.Length) / 2;
        double[] sum = ArrayPool<double>.Shared.Rent(samples.Length + (2 * margin));
        Array.Clear(sum);
        for (int sample = 0; sample < samples.Length; sample++)
        {
            foreach (int unit in firing.Step(samples[sample]))
            {
                double[] potential = potentials[unit];
                Span<double> stretch = sum.AsSpan(margin + sample - (potential.Length / 2), potential.Length);
                TensorPrimitives.Add(stretch, potential, stretch);
            }
        }

        sum.AsSpan(margin, samples.Length).CopyTo(samples);
        ArrayPool<double>.Shared.Return(sum);
    }

    /// <summary>
    /// The least-squares slope, through zero, of the expected RMS against this record's excitation. It is null if no
    /// unit was ever recruited.
    /// </summary>
    private static double? BestSlope(double[] rmsByLevel, double[] excitation)
    {
        double products = 0;
        foreach (double level in excitation)
        {
            products += level * Interpolation.At(rmsByLevel, level * LevelSteps);
        }

        return products > 0 ? products / Vectors.Dot(excitation, excitation) : null;
    }

    /// <summary>Units fire independently, so their powers add: each is its rate times its waveform's energy.</summary>
    private double[] RmsByLevel(double[][] potentials)
    {
        double[] energies = [.. potentials.Select(potential => Math.Pow(band.LengthOf(potential), 2))];
        var rms = new double[LevelSteps + 1];
        for (int step = 0; step <= LevelSteps; step++)
        {
            double excitation = (double)step / LevelSteps;
            double[] ratesHz = Array.ConvertAll(pool.Units, unit => pool.RateHz(unit, excitation));
            rms[step] = Math.Sqrt(Vectors.Dot(ratesHz, energies) / settings.RateHz);
        }

        return rms;
    }
}
