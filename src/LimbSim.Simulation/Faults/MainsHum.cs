namespace LimbSim.Simulation;

/// <summary>A sine at the frequency of the mains, with a phase and a size of its own in each channel.</summary>
internal sealed class MainsHum(SimulationSettings settings) : IInterference
{
    public double Write(int muscle, Span<double> wave)
    {
        var random = new RandomStream(settings.Seed, "mains", muscle);
        (double sin, double cos) = Math.SinCos(random.Uniform(0, 2 * Math.PI));
        (double stepSin, double stepCos) = Math.SinCos(2 * Math.PI * settings.Recording.MainsHz / settings.RateHz);
        foreach (ref double sample in wave)
        {
            sample = sin;
            (sin, cos) = ((sin * stepCos) + (cos * stepSin), (cos * stepCos) - (sin * stepSin));
        }

        return settings.Recording.Mains * Math.Exp(settings.Recording.MainsSpread * random.Normal());
    }
}
