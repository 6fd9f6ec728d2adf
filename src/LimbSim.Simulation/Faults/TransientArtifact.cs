namespace LimbSim.Simulation;

/// <summary>Motion artefact with no limb: raised cosines of either sign, at random times in each channel.</summary>
internal sealed class TransientArtifact(SimulationSettings settings) : IInterference
{
    public double Write(int muscle, Span<double> wave)
    {
        var random = new RandomStream(settings.Seed, "motion-transients", muscle);

        double widthSamples = PulseShapes.WidthSHalvingAt(settings.Recording.MotionArtifactHz) * settings.RateHz;
        wave.Clear();

        // The count is fixed, and rounded up, so that even a short record has the artefact that was asked for.
        int count = (int)Math.Ceiling(settings.Recording.MotionArtifactPerS * settings.DurationS);
        for (int transient = 0; transient < count; transient++)
        {
            double start = random.Below(wave.Length) - widthSamples;
            double end = Math.Min(wave.Length, start + (2 * widthSamples));
            double height = random.Normal();
            for (int sample = Math.Max(0, (int)Math.Ceiling(start)); sample < end; sample++)
            {
                wave[sample] += height * PulseShapes.Height(PulseShape.RaisedCosine, (sample - start) / widthSamples);
            }
        }

        return settings.Recording.MotionArtifact;
    }
}
