using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>A PD pair, one at each joint, that pulls towards its own target while its gate is open.</summary>
internal sealed class Controller
{
    /// <summary>The draws that <see cref="Sensed"/> takes. The next one is the motor noise.</summary>
    public const int SensorCount = 4;

    private readonly ControllerSettings gains;
    private readonly double[] gate;
    private readonly double sensorRad;
    private readonly double noiseShare;
    private readonly BandLimitedNoise noise;

    public Controller(SimulationSettings settings, int index, JointPair targetRad, double[] gate)
    {
        gains = settings.Controllers;
        this.gate = gate;
        TargetRad = targetRad;
        sensorRad = settings.Noise.Sensor * targetRad.Minus(settings.Limb.RestDeg.InRadians).Length;
        noiseShare = settings.Noise.SignalDependent;
        var random = new RandomStream(settings.Seed, "controller-noise", index);
        noise = new(random, SensorCount + 1, settings.Noise.BandwidthHz, settings.RateHz);
    }

    public JointPair TargetRad { get; }

    /// <summary>The PD law alone, with the gate fully open and no noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static JointPair TorqueNm(ControllerSettings gains, JointPair targetRad, ArmState state) =>
        gains.KpNmPerRad.Times(targetRad.Minus(state.AngleRad)).Minus(gains.KdNmSPerRad.Times(state.VelocityRadPerS));

    /// <summary>A state with sensor noise on both angles and both velocities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ArmState Sensed(ArmState state, ReadOnlySpan<double> draws, double sensorRad) =>
        state.Advanced(new(new(draws[0], draws[1]), new(draws[2], draws[3])), sensorRad);

    /// <summary>Whether the gate is shut, as it mostly is. The noise then waits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Rests(int sample)
    {
        if (gate[sample] != 0)
        {
            return false;
        }

        noise.Pause();
        return true;
    }

    /// <summary>
    /// The gated output for a delayed state, and what it would have been without this sample's noise.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (JointPair OutputNm, JointPair NoiseFreeNm) Act(int sample, ArmState delayed)
    {
        double opening = gate[sample];
        ReadOnlySpan<double> draws = noise.Next();
        double noiseFactor = 1 + (noiseShare * draws[SensorCount]);
        JointPair outputNm = TorqueNm(gains, TargetRad, Sensed(delayed, draws, sensorRad)).Times(opening * noiseFactor);
        JointPair noiseFreeNm = TorqueNm(gains, TargetRad, delayed).Times(opening);
        return (outputNm, noiseFreeNm);
    }
}
