using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>A PD pair, one at each joint, that pulls towards its own target while its gate is open.</summary>
internal sealed class Controller
{
    private readonly ControllerSettings gains;
    private readonly double[] gate;
    private readonly double sensorRad,
        noiseShare;
    private readonly BandLimitedNoise noise;

    public Controller(SimulationSettings settings, int index, JointPair targetRad, double[] gate)
    {
        gains = settings.Controllers;
        this.gate = gate;
        TargetRad = targetRad;
        sensorRad = settings.Noise.Sensor * targetRad.Minus(settings.Limb.RestDeg.InRadians).Length;
        noiseShare = settings.Noise.SignalDependent;
        noise = new(new(settings.Seed, "controller-noise", index), 5, settings.Noise.BandwidthHz, settings.RateHz);
    }

    public JointPair TargetRad { get; }

    /// <summary>The PD law alone, with the gate fully open and no noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static JointPair TorqueNm(ControllerSettings gains, JointPair targetRad, ArmState state) =>
        gains.KpNmPerRad.Times(targetRad.Minus(state.AngleRad)).Minus(gains.KdNmSPerRad.Times(state.VelocityRadPerS));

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

    /// <summary>The gated output for a delayed state, and what it would have been without this sample's noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (JointPair OutputNm, JointPair NoiseFreeNm) Act(int sample, ArmState delayed)
    {
        double opening = gate[sample];
        ReadOnlySpan<double> draws = noise.Next();
        ArmState sensed = delayed.Advanced(new(new(draws[0], draws[1]), new(draws[2], draws[3])), sensorRad);
        return (
            TorqueNm(gains, TargetRad, sensed).Times(opening * (1 + (noiseShare * draws[4]))),
            TorqueNm(gains, TargetRad, delayed).Times(opening)
        );
    }
}
