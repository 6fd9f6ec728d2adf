using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The equations of motion of a planar two-link arm. docs/model.md writes them out.</summary>
internal sealed partial class Arm
{
    private readonly LimbSettings limb;
    private readonly JointPair restRad;
    private readonly JointPair minRad;
    private readonly JointPair maxRad;

    // The a, b and d of docs/model.md.
    private readonly double innerKgM2;
    private readonly double outerKgM2;
    private readonly double couplingKgM2;

    // Gravity's torque about the shoulder, and about the elbow, when that segment is level.
    private readonly double innerWeightNm;
    private readonly double outerWeightNm;

    public Arm(LimbSettings settings)
    {
        limb = settings.Scaled();
        restRad = limb.RestDeg.InRadians;
        minRad = limb.MinDeg.InRadians;
        maxRad = limb.MaxDeg.InRadians;
        (double upperKg, double foreKg) = limb.MassKg;
        (double upperM, double foreM) = limb.LengthM;
        (double upperCenterM, double foreCenterM) = limb.CenterOfMassM;
        double carriedKg = foreKg + limb.HandLoadKg;
        double carriedKgM = (foreKg * foreCenterM) + (limb.HandLoadKg * foreM);
        innerKgM2 = limb.InertiaKgM2.Shoulder + (upperKg * upperCenterM * upperCenterM) + (carriedKg * upperM * upperM);
        outerKgM2 = limb.InertiaKgM2.Elbow + (foreKg * foreCenterM * foreCenterM) + (limb.HandLoadKg * foreM * foreM);
        couplingKgM2 = carriedKgM * upperM;
        innerWeightNm = limb.GravityMPerS2 * ((upperKg * upperCenterM) + (carriedKg * upperM));
        outerWeightNm = limb.GravityMPerS2 * carriedKgM;
    }

    public ArmState AtRest => new(restRad, default);

    /// <summary>One step of classical RK4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ArmState Step<TTorques>(ArmState first, in TTorques torques, double stepS)
        where TTorques : struct, IStageTorques
    {
        if (limb.Isometric)
        {
            return first;
        }

        var elbow = SinCos.Of(first.AngleRad.Elbow);
        ArmState k1 = Rates(first, torques.At(Stage.First, first), elbow);

        ArmState second = first.Advanced(k1, stepS / 2);
        ArmState k2 = Rates(second, torques.At(Stage.Second, second), elbow.TurnedTo(second.AngleRad.Elbow));

        ArmState third = first.Advanced(k2, stepS / 2);
        ArmState k3 = Rates(third, torques.At(Stage.Third, third), elbow.TurnedTo(third.AngleRad.Elbow));

        ArmState fourth = first.Advanced(k3, stepS);
        ArmState k4 = Rates(fourth, torques.At(Stage.Fourth, fourth), elbow.TurnedTo(fourth.AngleRad.Elbow));

        ArmState weightedSum = k1.Advanced(k2, 2).Advanced(k3, 2).Advanced(k4, 1);
        return first.Advanced(weightedSum, stepS / 6);
    }

    /// <summary>Inverse dynamics: the applied torque that gives a state this acceleration.</summary>
    public JointPair TorqueFor(ArmState state, JointPair accelerationRadPerS2)
    {
        var elbow = SinCos.Of(state.AngleRad.Elbow);
        JointPair unforced = Rates(state, default, elbow).VelocityRadPerS;
        JointPair lacking = accelerationRadPerS2.Minus(unforced);
        double coupling = couplingKgM2 * Math.Cos(state.AngleRad.Elbow);
        JointPair shoulderRow = new(innerKgM2 + outerKgM2 + (2 * coupling), outerKgM2 + coupling);
        JointPair elbowRow = new(outerKgM2 + coupling, outerKgM2);
        return new(lacking.Dot(shoulderRow), lacking.Dot(elbowRow));
    }

    /// <summary>How far each joint is beyond its range; negative below it, and zero within it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JointPair PastRangeRad(JointPair angleRad) =>
        new(
            Past(angleRad.Shoulder, minRad.Shoulder, maxRad.Shoulder),
            Past(angleRad.Elbow, minRad.Elbow, maxRad.Elbow)
        );

    /// <summary>False also for the NaN posture of a place that the hand cannot reach.</summary>
    public bool CanTake(JointPair angleRad) => double.IsFinite(angleRad.Length) && PastRangeRad(angleRad).Length == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Past(double value, double least, double most)
    {
        if (value > most)
        {
            return value - most;
        }

        return value < least ? value - least : 0;
    }

    /// <summary>
    /// The state's rate of change: its velocity, and the acceleration that solves the equations of motion.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ArmState Rates(ArmState state, JointPair appliedNm, SinCos elbow)
    {
        JointPair velocity = state.VelocityRadPerS;
        JointPair netNm = LessPassive(appliedNm, state);

        // The Coriolis and centrifugal terms move to the right-hand side.
        double swirlKgM2 = couplingKgM2 * elbow.Sin;
        double shoulderNm = netNm.Shoulder + (swirlKgM2 * velocity.Elbow * ((2 * velocity.Shoulder) + velocity.Elbow));
        double elbowNm = netNm.Elbow - (swirlKgM2 * velocity.Shoulder * velocity.Shoulder);

        // Cramer's rule, on the symmetric mass matrix.
        double m11 = innerKgM2 + outerKgM2 + (2 * couplingKgM2 * elbow.Cos);
        double m12 = outerKgM2 + (couplingKgM2 * elbow.Cos);
        double m22 = outerKgM2;
        double determinant = (m11 * m22) - (m12 * m12);
        JointPair numerators = new((m22 * shoulderNm) - (m12 * elbowNm), (m11 * elbowNm) - (m12 * shoulderNm));
        return new(velocity, numerators.Times(1 / determinant));
    }

    /// <summary>What is left of a torque after elasticity, viscosity, the joints' limits and gravity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private JointPair LessPassive(JointPair appliedNm, ArmState state)
    {
        (JointPair angle, JointPair velocity) = state;
        JointPair elasticNm = limb.StiffnessNmPerRad.Times(angle.Minus(restRad));
        JointPair viscousNm = limb.ViscosityNmSPerRad.Times(velocity);
        JointPair limitNm = PastRangeRad(angle).Times(limb.LimitStiffnessNmPerRad);
        JointPair netNm = appliedNm.Minus(elasticNm).Minus(viscousNm).Minus(limitNm);
        if (limb.GravityMPerS2 > 0)
        {
            double outerNm = outerWeightNm * Math.Sin(angle.Shoulder + angle.Elbow);
            double innerNm = innerWeightNm * Math.Sin(angle.Shoulder);
            netNm = netNm.Minus(new(innerNm + outerNm, outerNm));
        }

        return netNm;
    }
}
