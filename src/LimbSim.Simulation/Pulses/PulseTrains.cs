namespace LimbSim.Simulation;

/// <summary>Draws when each gate fires. Every pulse lies wholly within the record.</summary>
internal static class PulseTrains
{
    public static Pulse[][] Draw(SimulationSettings settings) => Draw(settings, settings.GateCount);

    public static Pulse[][] Draw(SimulationSettings settings, int gateCount) =>
        [.. Enumerable.Range(0, gateCount).Select(gate => Train(settings, gate))];

    /// <summary>Gives each pulse a log-normal amplitude.</summary>
    public static Pulse[] WithAmplitudes(IEnumerable<Pulse> train, PulseSettings pulses, RandomStream random) =>
        [
            .. train.Select(pulse =>
                pulse with
                {
                    Amplitude = pulses.Amplitude * Math.Exp(pulses.AmplitudeSpread * random.Normal()),
                }
            ),
        ];

    private static Pulse[] Train(SimulationSettings settings, int gate)
    {
        PulseSettings pulses = settings.Pulses;
        if (pulses.Shape == PulseShape.SmoothNoise)
        {
            return [];
        }

        var times = new RandomStream(settings.Seed, "pulse-times", gate);
        IEnumerable<Pulse> endless = pulses.Coupling > 0 ? Coupled(settings, times) : Renewal(pulses, times);
        IEnumerable<Pulse> train = endless.TakeWhile(pulse => pulse.EndS(pulses.Shape) <= settings.DurationS);
        return WithAmplitudes(train, pulses, new(settings.Seed, "pulse-amplitudes", gate));
    }

    /// <summary>Pause, pulse, pause, pulse, without end.</summary>
    private static IEnumerable<Pulse> Renewal(PulseSettings pulses, RandomStream random)
    {
        double nowS = 0;
        while (true)
        {
            double pauseS = pulses.MeanPauseS * random.Exponential();
            double fwhmMs = pulses.FwhmMs + (pulses.FwhmJitterMs * random.Uniform(-1, 1));
            var pulse = new Pulse(nowS + pauseS, fwhmMs / 1000);
            nowS = pulse.EndS(pulses.Shape);
            yield return pulse;
        }
    }

    /// <summary>
    /// Every gate starts from one common train, keeps the pulses chosen as shared, and places the rest afresh between
    /// them. That keeps the rate and the law of the pauses, whatever the coupling.
    /// </summary>
    private static IEnumerable<Pulse> Coupled(SimulationSettings settings, RandomStream own)
    {
        PulseSettings pulses = settings.Pulses;
        var sharing = new RandomStream(settings.Seed, "pulse-sharing");
        var unshared = new List<Pulse>();
        double gapStartS = 0;
        foreach (Pulse common in Renewal(pulses, new(settings.Seed, "common-pulse-times")))
        {
            if (sharing.Uniform() >= pulses.Coupling && common.StartS < settings.DurationS)
            {
                unshared.Add(common);
                continue;
            }

            foreach (Pulse pulse in Scatter(pulses, [.. unshared], gapStartS, common.StartS, own).Append(common))
            {
                yield return pulse;
            }

            unshared.Clear();
            gapStartS = common.EndS(pulses.Shape);
        }
    }

    /// <summary>Exponential pauses with a known sum cut that sum at evenly random points.</summary>
    private static IEnumerable<Pulse> Scatter(
        PulseSettings pulses,
        Pulse[] loose,
        double fromS,
        double toS,
        RandomStream random
    )
    {
        random.Shuffle(loose);
        double takenS = loose.Sum(pulse => PulseShapes.DurationS(pulses.Shape, pulse.FwhmS));
        double freeS = Math.Max(0, toS - fromS - takenS);
        double[] cutsS = [.. loose.Select(_ => random.Uniform(0, freeS)).Order()];
        for (int i = 0; i < loose.Length; i++)
        {
            yield return loose[i] with
            {
                StartS = fromS + cutsS[i],
            };
            fromS += PulseShapes.DurationS(pulses.Shape, loose[i].FwhmS);
        }
    }
}
