using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The joints' angles and velocities. The elbow's angle is measured from the line of the upper arm.</summary>
internal readonly record struct ArmState(JointPair AngleRad, JointPair VelocityRadPerS)
{
    /// <summary>This state moved on by <paramref name="seconds"/> at the given rates of change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArmState Advanced(ArmState rates, double seconds) =>
        new(AngleRad.Plus(rates.AngleRad.Times(seconds)), VelocityRadPerS.Plus(rates.VelocityRadPerS.Times(seconds)));
}
