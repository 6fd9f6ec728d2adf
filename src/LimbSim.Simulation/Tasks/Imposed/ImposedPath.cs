namespace LimbSim.Simulation;

/// <summary>
/// Each joint's imposed angle: a sum of sines, so that it is smooth, bounded, and has an exact velocity.
/// </summary>
internal sealed class ImposedPath
{
    // More sines would look more random, but would seldom come near the furthest reach.
    private const int SinesAtJoint = 5;

    private readonly JointPair restRad;
    private readonly Sine[] shoulder;
    private readonly Sine[] elbow;

    public ImposedPath(SimulationSettings settings, ImposedMotionSettings motion)
    {
        restRad = settings.Limb.RestDeg.InRadians;
        JointPair reachRad = motion.ReachDeg.InRadians;
        shoulder = Draw(motion, reachRad.Shoulder, new(settings.Seed, "imposed-motion", 0));
        elbow = Draw(motion, reachRad.Elbow, new(settings.Seed, "imposed-motion", 1));
    }

    public ArmState At(double timeS)
    {
        (double shoulderRad, double shoulderRadPerS) = Sum(shoulder, timeS);
        (double elbowRad, double elbowRadPerS) = Sum(elbow, timeS);
        return new(restRad.Plus(new(shoulderRad, elbowRad)), new(shoulderRadPerS, elbowRadPerS));
    }

    /// <summary>One sine from each equal part of the band, on a logarithmic scale.</summary>
    private static Sine[] Draw(ImposedMotionSettings motion, double reachRad, RandomStream random)
    {
        var sines = new Sine[SinesAtJoint];
        for (int part = 0; part < sines.Length; part++)
        {
            double hz = motion.LowHz * Math.Pow(motion.HighHz / motion.LowHz, (part + random.Uniform()) / SinesAtJoint);
            sines[part] = new(reachRad / SinesAtJoint, Math.Tau * hz, random.Uniform(0, Math.Tau));
        }

        return sines;
    }

    private static (double Rad, double RadPerS) Sum(Sine[] sines, double timeS)
    {
        double rad = 0;
        double radPerS = 0;
        foreach (Sine sine in sines)
        {
            (double sin, double cos) = Math.SinCos((sine.RadPerS * timeS) + sine.PhaseRad);
            rad += sine.AmplitudeRad * sin;
            radPerS += sine.AmplitudeRad * sine.RadPerS * cos;
        }

        return (rad, radPerS);
    }

    private readonly record struct Sine(double AmplitudeRad, double RadPerS, double PhaseRad);
}
