namespace LimbSim.Simulation;

/// <summary>One commanded pulse.</summary>
internal readonly record struct Pulse(double StartS, double FwhmS, double Amplitude = 1);

/// <summary>Draws when each gate fires. Every pulse lies wholly within the record.</summary>
internal static class PulseTrains
{
    public static Pulse[][] Draw(SimulationSettings settings)
    {
        PulseSettings pulses = settings.Pulses;
        return
        [
            .. Enumerable
                .Range(0, settings.DriveCount)
                .Select(gate =>
                {
                    RandomStream times = new(settings.Seed, "pulse-times", gate),
                        amplitudes = new(settings.Seed, "pulse-amplitudes", gate);
                    IEnumerable<Pulse> train =
                        pulses.Shape == PulseShape.SmoothNoise ? []
                        : pulses.Coupling > 0 ? Coupled(settings, times)
                        : Renewal(pulses, times);
                    return train
                        .TakeWhile(pulse => EndS(pulses, pulse) <= settings.DurationS)
                        .Select(pulse =>
                            pulse with
                            {
                                Amplitude = pulses.Amplitude * Math.Exp(pulses.AmplitudeSpread * amplitudes.Normal()),
                            }
                        )
                        .ToArray();
                }),
        ];
    }

    private static double EndS(PulseSettings pulses, Pulse pulse) =>
        pulse.StartS + PulseShapes.DurationS(pulses.Shape, pulse.FwhmS);

    /// <summary>Pause, pulse, pause, pulse, without end.</summary>
    private static IEnumerable<Pulse> Renewal(PulseSettings pulses, RandomStream random)
    {
        for (double nowS = 0; ; )
        {
            Pulse pulse = new(
                nowS + (pulses.MeanPauseS * random.Exponential()),
                (pulses.FwhmMs + (pulses.FwhmJitterMs * random.Uniform(-1, 1))) / 1000
            );
            nowS = EndS(pulses, pulse);
            yield return pulse;
        }
    }

    /// <summary>
    /// Every gate starts from one common train, keeps the pulses chosen as shared, and places the rest afresh between them. That
    /// keeps the rate and the law of the pauses, whatever the coupling.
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
            gapStartS = EndS(pulses, common);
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
        double freeS = Math.Max(0, toS - fromS - loose.Sum(pulse => PulseShapes.DurationS(pulses.Shape, pulse.FwhmS)));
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
