using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Notices an arm that leaves its range, and stops one that has diverged.</summary>
internal sealed class RangeWatch(Arm arm, SimulationSettings settings)
{
    private const double MostSpeedRadPerS = 100;

    private readonly double marginRad = double.DegreesToRadians(settings.Limb.DivergenceMarginDeg);
    private int samplesOutside;
    private double furthestRad;

    public IEnumerable<string> Warnings()
    {
        if (samplesOutside > 0)
        {
            double outsidePercent = 100.0 * samplesOutside / settings.SampleCount;
            yield return Invariant(
                $"The arm was past its joint range for {outsidePercent:G2}% of the record, "
                    + $"by up to {double.RadiansToDegrees(furthestRad):F1}°, where the soft limits pushed it back."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(ArmState state, int sample)
    {
        JointPair past = arm.PastRangeRad(state.AngleRad);
        double pastRad = Math.Max(Math.Abs(past.Shoulder), Math.Abs(past.Elbow));
        if (pastRad > marginRad || !double.IsFinite(state.AngleRad.Dot(state.VelocityRadPerS)))
        {
            throw Diverged(state, sample, past);
        }

        samplesOutside += pastRad > 0 ? 1 : 0;
        furthestRad = Math.Max(furthestRad, pastRad);
    }

    private RunFailedException Diverged(ArmState state, int sample, JointPair past)
    {
        string joint = Math.Abs(past.Shoulder) > Math.Abs(past.Elbow) ? "shoulder" : "elbow";
        string what =
            past.Length > 0
                ? Invariant($"the {joint} went more than {settings.Limb.DivergenceMarginDeg}° past its range")
                : "the arm's speed grew without bound";

        // A step too long for the limb shows as a joint that moves faster than any arm could.
        bool isNumerical = !(state.VelocityRadPerS.Length < MostSpeedRadPerS);
        string remedy = isNumerical
            ? "The step is too long for so light, stiff or viscous a limb, or for such gains: "
                + "raise rate_hz, or lower limb.viscosity_nm_s_per_rad, the stiffnesses or the gains."
            : "Lower controllers.kp_nm_per_rad, controllers.kd_nm_s_per_rad or controllers.delay_ms, "
                + "or raise limb.viscosity_nm_s_per_rad or limb.stiffness_nm_per_rad.";
        return new(Invariant($"The simulation diverged at {(sample + 1) / settings.RateHz:F3} s: {what}. {remedy}"));
    }
}
