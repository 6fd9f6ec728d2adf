namespace LimbSim.Simulation;

/// <summary>Samples one gate on the simulation's clock.</summary>
internal static class Gate
{
    public static double[] Sample(SimulationSettings settings, int index, Pulse[] train)
    {
        PulseSettings pulses = settings.Pulses;
        double[] gate =
            pulses.Shape == PulseShape.SmoothNoise ? WithoutPulses(settings, index) : Pulsed(settings, train);
        if (pulses.Roughness == 0)
        {
            return gate;
        }

        double roughnessWidthS = PulseShapes.WidthSHalvingAt(pulses.RoughnessHz);
        double[] roughness = SmoothNoise(settings, roughnessWidthS, new(settings.Seed, "gate-roughness", index));
        return [.. gate.Zip(roughness, (opening, noise) => opening * Math.Max(0, 1 + (pulses.Roughness * noise)))];
    }

    public static double[] Pulsed(SimulationSettings settings, Pulse[] train)
    {
        PulseShape shape = settings.Pulses.Shape;
        var clock = Clock.Even(settings.SampleCount, settings.RateHz);
        var gate = new double[clock.Count];
        foreach (Pulse pulse in train)
        {
            int end = clock.FirstAtOrAfter(pulse.EndS(shape));
            for (int sample = clock.FirstAtOrAfter(pulse.StartS); sample < end; sample++)
            {
                double widths = ((sample / settings.RateHz) - pulse.StartS) / pulse.FwhmS;
                gate[sample] = pulse.Amplitude * Math.Max(0, PulseShapes.Height(shape, widths));
            }
        }

        return gate;
    }

    /// <summary>The spectrum of a pulse train, with no pulses.</summary>
    private static double[] WithoutPulses(SimulationSettings settings, int index)
    {
        double fwhmS = settings.Pulses.FwhmMs / 1000;
        double coupling = settings.Pulses.Coupling;
        double[] own = SmoothNoise(settings, fwhmS, new(settings.Seed, "smooth-gate", index));
        double[] common = SmoothNoise(settings, fwhmS, new(settings.Seed, "common-smooth-gate"));
        double[] noise = Vectors.Combine([own, common], [Math.Sqrt(1 - coupling), Math.Sqrt(coupling)]);
        return Array.ConvertAll(noise, value => settings.Pulses.Amplitude * Math.Max(0, (1 + value) / 2));
    }

    private static double[] SmoothNoise(SimulationSettings settings, double fwhmS, RandomStream random) =>
        SlowNoise.Of(settings.SampleCount, fwhmS * settings.RateHz, random);
}
