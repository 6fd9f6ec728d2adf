namespace LimbSim.Simulation;

/// <summary>
/// Consecutive cycles at one speed and support. The first and last are no trials, so that a burst can straddle any
/// trial's edge.
/// </summary>
/// <param name="SpeedKmh">The treadmill's speed.</param>
/// <param name="SupportPercent">The share of body weight supported.</param>
/// <param name="Slowness">0 at the fastest speed and 1 at the slowest, along the logarithm of speed.</param>
/// <param name="ShiftPercent">How much later the bursts come than at the fastest speed with no support.</param>
/// <param name="EdgesS">Each cycle's start, and the end of the last.</param>
internal sealed record Bout(
    double SpeedKmh,
    double SupportPercent,
    double Slowness,
    double ShiftPercent,
    double[] EdgesS
)
{
    public double EndS => EdgesS[^1];

    public string Task => Invariant($"{SpeedKmh} km/h");

    public string Condition => Invariant($"{SupportPercent}% support");

    public IEnumerable<Trial> Trials =>
        EdgesS[1..^2].Zip(EdgesS[2..], (startS, endS) => new Trial(startS, endS, Task, Condition));

    /// <summary>The unsupported speeds, then the levels of support, with no gap between them.</summary>
    public static Bout[] All(GaitSettings gait, long seed)
    {
        var bouts = new List<Bout>();
        var random = new RandomStream(seed, "gait-cycles");
        double slowestKmh = gait.SpeedsKmh.DefaultIfEmpty().Min();
        double fastestKmh = gait.SpeedsKmh.DefaultIfEmpty().Max();
        IEnumerable<(double, double)> unsupported = gait.SpeedsKmh.Select(speed => (speed, 0.0));
        IEnumerable<(double, double)> supported = gait.SupportsPercent.Select(support =>
            (gait.SupportedSpeedKmh, support)
        );
        foreach ((double speedKmh, double supportPercent) in unsupported.Concat(supported))
        {
            double slowness =
                fastestKmh > slowestKmh
                    ? Math.Clamp(Math.Log(fastestKmh / speedKmh) / Math.Log(fastestKmh / slowestKmh), 0, 1)
                    : 0;
            double cycleS = gait.FastestCycleS * Math.Pow(gait.SlowestCycleS / gait.FastestCycleS, slowness);
            var edgesS = new double[gait.Cycles + 3];
            edgesS[0] = bouts.LastOrDefault()?.EndS ?? 0;
            for (int i = 1; i < edgesS.Length; i++)
            {
                edgesS[i] = edgesS[i - 1] + (cycleS * (1 + random.Uniform(-gait.CycleJitter, gait.CycleJitter)));
            }

            double shiftPercent =
                (slowness * gait.SpeedShiftPercent) + (supportPercent / 100 * gait.SupportShiftPercent);
            bouts.Add(new(speedKmh, supportPercent, slowness, shiftPercent, edgesS));
        }

        return [.. bouts];
    }

    /// <summary>One synergy's burst in each cycle, less any that would reach into another bout.</summary>
    public IEnumerable<Pulse> Pulses(double peakPercent, double fwhmPercent, PulseShape shape)
    {
        double turns = (peakPercent + ShiftPercent) / 100;
        double phase = turns - Math.Floor(turns);
        foreach ((double startS, double endS) in EdgesS.Zip(EdgesS[1..]))
        {
            double peakS = double.Lerp(startS, endS, phase);
            double fwhmS = fwhmPercent / 100 * (endS - startS);
            double halfS = PulseShapes.DurationS(shape, fwhmS) / 2;
            if (peakS - halfS >= EdgesS[0] && peakS + halfS <= EndS)
            {
                yield return new(peakS - halfS, fwhmS);
            }
        }
    }
}
