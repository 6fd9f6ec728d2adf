using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>The equations of motion of a planar two-link arm. docs/model.md writes them out.</summary>
internal sealed class Arm
{
    private readonly LimbSettings limb;
    private readonly JointPair restRad,
        minRad,
        maxRad;

    // The mass matrix is [[inner + outer + 2 coupling cos q2, outer + coupling cos q2], [same, outer]].
    private readonly double innerKgM2,
        outerKgM2,
        couplingKgM2;
    private readonly double innerWeightNm,
        outerWeightNm;

    public Arm(LimbSettings settings)
    {
        limb = settings.Scaled();
        (restRad, minRad, maxRad) = (limb.RestDeg.InRadians, limb.MinDeg.InRadians, limb.MaxDeg.InRadians);
        (double upperKg, double foreKg) = limb.MassKg;
        (double upperM, double foreM) = limb.LengthM;
        (double upperCenterM, double foreCenterM) = limb.CenterOfMassM;
        double carriedKg = foreKg + limb.HandLoadKg,
            carriedKgM = (foreKg * foreCenterM) + (limb.HandLoadKg * foreM);
        innerKgM2 = limb.InertiaKgM2.Shoulder + (upperKg * upperCenterM * upperCenterM) + (carriedKg * upperM * upperM);
        outerKgM2 = limb.InertiaKgM2.Elbow + (foreKg * foreCenterM * foreCenterM) + (limb.HandLoadKg * foreM * foreM);
        couplingKgM2 = carriedKgM * upperM;
        innerWeightNm = limb.GravityMPerS2 * ((upperKg * upperCenterM) + (carriedKg * upperM));
        outerWeightNm = limb.GravityMPerS2 * carriedKgM;
    }

    public ArmState AtRest => new(restRad, default);

    /// <summary>One step of classical RK4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ArmState Step(ArmState state, in StageTorques torques, double stepS)
    {
        if (limb.Isometric)
        {
            return state;
        }

        (double elbowRad, (double, double) elbow) = (state.AngleRad.Elbow, Math.SinCos(state.AngleRad.Elbow));
        ArmState k1 = Rates(state, torques.First, elbow),
            second = state.Advanced(k1, stepS / 2);
        ArmState k2 = Rates(second, torques.Second, SinCosNear(second.AngleRad.Elbow, elbowRad, elbow)),
            third = state.Advanced(k2, stepS / 2);
        ArmState k3 = Rates(third, torques.Third, SinCosNear(third.AngleRad.Elbow, elbowRad, elbow)),
            fourth = state.Advanced(k3, stepS);
        ArmState k4 = Rates(fourth, torques.Fourth, SinCosNear(fourth.AngleRad.Elbow, elbowRad, elbow));
        return state.Advanced(k1.Advanced(k2, 2).Advanced(k3, 2).Advanced(k4, 1), stepS / 6);
    }

    /// <summary>How far each joint is beyond its range; negative below it, and zero within it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JointPair PastRangeRad(JointPair angleRad) =>
        new(
            Past(angleRad.Shoulder, minRad.Shoulder, maxRad.Shoulder),
            Past(angleRad.Elbow, minRad.Elbow, maxRad.Elbow)
        );

    /// <summary>The hand's place, with the shoulder at the origin and x along the upper arm at 0°.</summary>
    public (double XM, double YM) Hand(JointPair angleRad)
    {
        (double upperSin, double upperCos) = Math.SinCos(angleRad.Shoulder);
        (double foreSin, double foreCos) = Math.SinCos(angleRad.Shoulder + angleRad.Elbow);
        return (limb.LengthM.Dot(new(upperCos, foreCos)), limb.LengthM.Dot(new(upperSin, foreSin)));
    }

    /// <summary>The state, with the elbow flexed, that puts the hand at a place with a velocity; NaN where it cannot reach.</summary>
    public ArmState Reaching(double xM, double yM, double xMPerS = 0, double yMPerS = 0)
    {
        (double upperM, double foreM) = limb.LengthM;
        double elbowRad = Math.Acos(
            ((xM * xM) + (yM * yM) - (upperM * upperM) - (foreM * foreM)) / (2 * upperM * foreM)
        );
        double shoulderRad =
            Math.IEEERemainder(
                Math.Atan2(yM, xM)
                    - Math.Atan2(foreM * Math.Sin(elbowRad), upperM + (foreM * Math.Cos(elbowRad)))
                    - restRad.Shoulder,
                Math.Tau
            ) + restRad.Shoulder;
        (double foreX, double foreY) = (xM - (upperM * Math.Cos(shoulderRad)), yM - (upperM * Math.Sin(shoulderRad)));
        JointPair velocity = new((foreX * xMPerS) + (foreY * yMPerS), -((xM * xMPerS) + (yM * yMPerS)));
        return new(new(shoulderRad, elbowRad), velocity.Times(1 / ((xM * foreY) - (yM * foreX))));
    }

    /// <summary>Inverse dynamics: the applied torque that gives a state this acceleration.</summary>
    public JointPair TorqueFor(ArmState state, JointPair accelerationRadPerS2)
    {
        JointPair lacking = accelerationRadPerS2.Minus(
            Rates(state, default, Math.SinCos(state.AngleRad.Elbow)).VelocityRadPerS
        );
        double coupling = couplingKgM2 * Math.Cos(state.AngleRad.Elbow);
        return new(
            lacking.Dot(new(innerKgM2 + outerKgM2 + (2 * coupling), outerKgM2 + coupling)),
            lacking.Dot(new(outerKgM2 + coupling, outerKgM2))
        );
    }

    /// <summary>The force at the hand that some joint torques amount to: the solution of Jᵀ F = τ.</summary>
    public (double XN, double YN) HandForce(JointPair angleRad, JointPair torqueNm)
    {
        (double x, double y) = Hand(angleRad);
        (double foreX, double foreY) = (
            x - (limb.LengthM.Shoulder * Math.Cos(angleRad.Shoulder)),
            y - (limb.LengthM.Shoulder * Math.Sin(angleRad.Shoulder))
        );
        double determinant = (x * foreY) - (y * foreX);
        return (
            ((foreX * torqueNm.Shoulder) - (x * torqueNm.Elbow)) / determinant,
            ((foreY * torqueNm.Shoulder) - (y * torqueNm.Elbow)) / determinant
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Past(double value, double least, double most) =>
        value > most ? value - most
        : value < least ? value - least
        : 0;

    /// <summary>A stage turns the elbow so little that a short series is exact to rounding, and much quicker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Sin, double Cos) SinCosNear(double angleRad, double knownRad, (double Sin, double Cos) known)
    {
        double turn = angleRad - knownRad,
            square = turn * turn;
        double sin = turn * (1 - (square * ((1.0 / 6) - (square * (1.0 / 120))))),
            cos = 1 - (square * (0.5 - (square * (1.0 / 24))));
        return Math.Abs(turn) < 0.005
            ? ((known.Sin * cos) + (known.Cos * sin), (known.Cos * cos) - (known.Sin * sin))
            : Math.SinCos(angleRad);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ArmState Rates(ArmState state, AppliedTorque applied, (double Sin, double Cos) elbow)
    {
        (JointPair angle, JointPair velocity) = state;
        JointPair torque = applied
            .At(angle.Elbow)
            .Minus(limb.StiffnessNmPerRad.Times(angle.Minus(restRad)))
            .Minus(limb.ViscosityNmSPerRad.Times(velocity))
            .Minus(PastRangeRad(angle).Times(limb.LimitStiffnessNmPerRad));
        if (limb.GravityMPerS2 > 0)
        {
            double outerNm = outerWeightNm * Math.Sin(angle.Shoulder + angle.Elbow);
            torque = torque.Minus(new((innerWeightNm * Math.Sin(angle.Shoulder)) + outerNm, outerNm));
        }

        (double sin, double cos) = elbow;
        double shoulderNm =
            torque.Shoulder + (couplingKgM2 * sin * velocity.Elbow * ((2 * velocity.Shoulder) + velocity.Elbow));
        double elbowNm = torque.Elbow - (couplingKgM2 * sin * velocity.Shoulder * velocity.Shoulder);
        double m11 = innerKgM2 + outerKgM2 + (2 * couplingKgM2 * cos),
            m12 = outerKgM2 + (couplingKgM2 * cos);
        JointPair scaled = new((outerKgM2 * shoulderNm) - (m12 * elbowNm), (m11 * elbowNm) - (m12 * shoulderNm));
        return new(velocity, scaled.Times(1 / ((m11 * outerKgM2) - (m12 * m12))));
    }
}
