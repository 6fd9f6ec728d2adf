using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>
/// A factor on each weight, drawn afresh at the start of every burst of its synergy and held until the next. The
/// factors have a mean of 1, so the true weights are the mean weights.
/// </summary>
internal sealed class WeightJitter
{
    private readonly int[][] firstSamples;
    private readonly int[] burstsBegun;
    private readonly double[] jittered;

    public WeightJitter(SimulationSettings settings, Pulse[][] trains, int muscleCount)
    {
        var clock = Clock.Even(settings.SampleCount, settings.RateHz);
        Trains = trains;
        Factors = new double[trains.Length][][];
        firstSamples = new int[trains.Length][];
        burstsBegun = new int[trains.Length];
        jittered = new double[muscleCount];
        double Factor(double draw) => SlowSignals.FactorOfMeanOne(draw, settings.Body.WeightJitter);
        foreach ((int synergy, Pulse[] train) in trains.Index())
        {
            var random = new RandomStream(settings.Seed, "weight-jitter", synergy);
            Factors[synergy] = [.. train.Select(_ => Array.ConvertAll(random.Normals(muscleCount), Factor))];
            firstSamples[synergy] = [.. train.Select(pulse => clock.FirstAtOrAfter(pulse.StartS))];
        }
    }

    public Pulse[][] Trains { get; }

    /// <summary>By synergy, burst and muscle.</summary>
    public double[][][] Factors { get; }

    /// <summary>
    /// A synergy's weights at a sample, good until the next call. Samples must not go back. Allocates nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Apply(int synergy, int sample, double[] weights)
    {
        int[] starts = firstSamples[synergy];
        ref int begun = ref burstsBegun[synergy];
        while (begun < starts.Length && starts[begun] <= sample)
        {
            begun++;
        }

        if (begun == 0)
        {
            return weights;
        }

        double[] factors = Factors[synergy][begun - 1];
        for (int muscle = 0; muscle < weights.Length; muscle++)
        {
            jittered[muscle] = weights[muscle] * factors[muscle];
        }

        return jittered;
    }
}
