namespace LimbSim.Simulation;

/// <summary>The white noise of the amplifiers.</summary>
internal static class RecordingNoise
{
    /// <summary>Adds it in place, at the scenario's ratio to each channel's own power. A silent channel gets the mean channel's noise.</summary>
    public static void AddTo(double[][] rows, SimulationSettings settings)
    {
        double share = Math.Pow(10, -settings.Noise.RecordingSnrDb / 20);
        double[] signalRms = [.. rows.Select(row => Stats.Rms(row))];
        Workers.For(share > 0 ? rows.Length : 0, channel =>
        {
            var random = new RandomStream(settings.Seed, "recording-noise", channel);
            double noiseRms = share * (signalRms[channel] > 0 ? signalRms[channel] : Stats.Rms(signalRms));
            foreach (ref double sample in rows[channel].AsSpan())
            {
                sample += noiseRms * random.Normal();
            }
        });
    }
}
