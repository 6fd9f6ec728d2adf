using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Holds back each muscle's input by a delay of its own, in whole samples.</summary>
internal sealed class Conduction
{
    // A ring for each muscle, one longer than its delay, and where each is written next.
    private readonly double[][] rings;
    private readonly int[] places;

    /// <summary>Until its first command arrives, a muscle gets <paramref name="idleInput"/>.</summary>
    public Conduction(SimulationSettings settings, int muscleCount, double idleInput)
    {
        var random = new RandomStream(settings.Seed, "conduction-delays");
        rings = new double[muscleCount][];
        places = new int[muscleCount];
        DelaysMs = new double[muscleCount];
        for (int muscle = 0; muscle < muscleCount; muscle++)
        {
            int delaySamples = (int)Math.Round(random.Uniform(0, settings.Body.ConductionMs) / 1000 * settings.RateHz);
            DelaysMs[muscle] = 1000 * delaySamples / settings.RateHz;
            rings[muscle] = [.. Enumerable.Repeat(idleInput, delaySamples + 1)];
        }
    }

    public double[] DelaysMs { get; }

    /// <summary>Takes one sample's inputs, and puts in their place those that now arrive. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pass(Span<double> inputs)
    {
        for (int muscle = 0; muscle < inputs.Length; muscle++)
        {
            double[] ring = rings[muscle];
            int place = places[muscle];
            ring[place] = inputs[muscle];
            place = place + 1 == ring.Length ? 0 : place + 1;
            inputs[muscle] = ring[place];
            places[muscle] = place;
        }
    }
}
