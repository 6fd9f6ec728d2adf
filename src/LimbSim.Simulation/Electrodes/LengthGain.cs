namespace LimbSim.Simulation;

/// <summary>An electrode whose gain changes as its muscle lengthens and slides beneath it.</summary>
internal sealed class LengthGain(IEmgSource source, SimulationSettings settings, Muscle[] muscles) : IEmgSource
{
    /// <summary>The gain that it returns is that at the rest posture.</summary>
    public double Emit(int muscle, double[] samples, double gainMv, MotionLog? motion)
    {
        ArgumentNullException.ThrowIfNull(motion);
        double gainAtRestMv = source.Emit(muscle, samples, gainMv, motion);
        double atRestM = muscles[muscle].PathChangeM(settings.Limb.RestDeg.InRadians);
        for (int sample = 0; sample < samples.Length; sample++)
        {
            double stretchCm = 100 * (muscles[muscle].PathChangeM(motion.StateAt(sample).AngleRad) - atRestM);
            samples[sample] *= Math.Exp(settings.Recording.LengthGainPerCm * stretchCm);
        }

        return gainAtRestMv;
    }
}
