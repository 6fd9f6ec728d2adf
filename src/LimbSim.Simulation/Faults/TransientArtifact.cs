namespace LimbSim.Simulation;

/// <summary>Motion artefact with no limb: raised cosines of either sign, at random times in each channel.</summary>
internal sealed class TransientArtifact(SimulationSettings settings) : IInterference
{
    public double Write(int muscle, Span<double> wave)
    {
        var random = new RandomStream(settings.Seed, "motion-transients", muscle);

        // A raised cosine's spectrum halves at half the reciprocal of its width.
        double widthSamples = 0.5 / settings.Recording.MotionArtifactHz * settings.RateHz;
        wave.Clear();

        // The count is fixed, and rounded up, so that even a short record has the artefact that was asked for.
        for (int left = (int)Math.Ceiling(settings.Recording.MotionArtifactPerS * settings.DurationS); left > 0; left--)
        {
            double start = random.Below(wave.Length) - widthSamples,
                height = random.Normal();
            for (
                int sample = Math.Max(0, (int)Math.Ceiling(start));
                sample < Math.Min(wave.Length, start + (2 * widthSamples));
                sample++
            )
            {
                wave[sample] += height * PulseShapes.Height(PulseShape.RaisedCosine, (sample - start) / widthSamples);
            }
        }

        return settings.Recording.MotionArtifact;
    }
}
