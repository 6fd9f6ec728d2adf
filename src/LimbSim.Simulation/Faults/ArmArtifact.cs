namespace LimbSim.Simulation;

/// <summary>
/// Motion artefact on a limb: each electrode feels its own blend of the two joints' low-passed accelerations.
/// </summary>
internal sealed class ArmArtifact : IInterference
{
    private const int FilterOrder = 4;

    private readonly SimulationSettings settings;
    private readonly double[] shoulder;
    private readonly double[] elbow;

    public ArmArtifact(SimulationSettings settings, MotionLog motion)
    {
        this.settings = settings;
        shoulder = new double[settings.SampleCount];
        elbow = new double[settings.SampleCount];
        for (int sample = 0; sample < shoulder.Length; sample++)
        {
            JointPair before = motion.StateAt(sample - 1).VelocityRadPerS;
            (shoulder[sample], elbow[sample]) = motion.StateAt(sample).VelocityRadPerS.Minus(before);
        }

        SectionFilter band = Butterworth.LowPass(FilterOrder, settings.Recording.MotionArtifactHz, settings.RateHz);
        band.ZeroPhase(shoulder);
        band.ZeroPhase(elbow);
    }

    public double Write(int muscle, Span<double> wave)
    {
        (double sin, double cos) = Math.SinCos(
            new RandomStream(settings.Seed, "motion-artifact", muscle).Uniform(0, 2 * Math.PI)
        );
        wave.Clear();
        Vectors.AddScaled(wave, shoulder, cos);
        Vectors.AddScaled(wave, elbow, sin);
        return settings.Recording.MotionArtifact;
    }
}
