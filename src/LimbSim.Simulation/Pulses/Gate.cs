namespace LimbSim.Simulation;

/// <summary>Samples one gate on the simulation's clock.</summary>
internal static class Gate
{
    public static double[] Sample(SimulationSettings settings, int index, Pulse[] train) =>
        settings.Pulses.Shape == PulseShape.SmoothNoise ? SmoothNoise(settings, index) : Pulsed(settings, train);

    private static double[] Pulsed(SimulationSettings settings, Pulse[] train)
    {
        PulseShape shape = settings.Pulses.Shape;
        var clock = Clock.Even(settings.SampleCount, settings.RateHz);
        var gate = new double[clock.Count];
        foreach (Pulse pulse in train)
        {
            int end = clock.FirstAtOrAfter(pulse.StartS + PulseShapes.DurationS(shape, pulse.FwhmS));
            for (int sample = clock.FirstAtOrAfter(pulse.StartS); sample < end; sample++)
            {
                gate[sample] = pulse.Amplitude * Math.Max(0, PulseShapes.Height(shape, (clock[sample] - pulse.StartS) / pulse.FwhmS));
            }
        }

        return gate;
    }

    /// <summary>White noise through a raised cosine of the pulses' width: the spectrum of a pulse train, with no pulses.</summary>
    private static double[] SmoothNoise(SimulationSettings settings, int index)
    {
        const int pointsPerWidth = 32;
        double pointsPerSample = pointsPerWidth * 1000 / settings.Pulses.FwhmMs / settings.RateHz, coupling = settings.Pulses.Coupling;
        int points = (int)(settings.SampleCount * pointsPerSample) + (2 * pointsPerWidth) + 2;
        double[] white = Vectors.Combine(
            [new RandomStream(settings.Seed, "smooth-gate", index).Normals(points), new RandomStream(settings.Seed, "common-smooth-gate").Normals(points)],
            [Math.Sqrt(1 - coupling), Math.Sqrt(coupling)]);
        double[] smooth = Fir.Filtered(Vectors.Unit(Fir.TaperedAverage(2 * pointsPerWidth, taperShare: 1)), white);
        var gate = new double[settings.SampleCount];
        for (int sample = 0; sample < gate.Length; sample++)
        {
            gate[sample] = Math.Max(0, (1 + Interpolation.At(smooth, pointsPerWidth + (sample * pointsPerSample))) / 2);
        }

        return gate;
    }
}
