namespace LimbSim.Simulation;

/// <summary>
/// Between the joints and the hand. The shoulder is at the origin, and x lies along the upper arm at 0°.
/// </summary>
internal sealed partial class Arm
{
    /// <summary>The hand's place.</summary>
    public (double XM, double YM) Hand(JointPair angleRad)
    {
        (double upperSin, double upperCos) = Math.SinCos(angleRad.Shoulder);
        (double foreSin, double foreCos) = Math.SinCos(angleRad.Shoulder + angleRad.Elbow);
        return (limb.LengthM.Dot(new(upperCos, foreCos)), limb.LengthM.Dot(new(upperSin, foreSin)));
    }

    /// <summary>
    /// The state, with the elbow flexed, that puts the hand at a place with a velocity; NaN where it cannot reach.
    /// </summary>
    public ArmState Reaching(double xM, double yM, double xMPerS = 0, double yMPerS = 0)
    {
        // The law of cosines gives the elbow. The shoulder is taken within half a turn of rest.
        (double upperM, double foreM) = limb.LengthM;
        double elbowCos = ((xM * xM) + (yM * yM) - (upperM * upperM) - (foreM * foreM)) / (2 * upperM * foreM);
        double elbowRad = Math.Acos(elbowCos);
        double handFromUpperRad = Math.Atan2(foreM * Math.Sin(elbowRad), upperM + (foreM * Math.Cos(elbowRad)));
        double fromRestRad = Math.Atan2(yM, xM) - handFromUpperRad - restRad.Shoulder;
        double shoulderRad = Math.IEEERemainder(fromRestRad, Math.Tau) + restRad.Shoulder;

        // The inverse of the hand's Jacobian gives the velocities.
        (double foreX, double foreY) = Forearm(xM, yM, shoulderRad);
        double determinant = (xM * foreY) - (yM * foreX);
        JointPair numerators = new((foreX * xMPerS) + (foreY * yMPerS), -((xM * xMPerS) + (yM * yMPerS)));
        return new(new(shoulderRad, elbowRad), numerators.Times(1 / determinant));
    }

    /// <summary>The force at the hand that some joint torques amount to: the solution of Jᵀ F = τ.</summary>
    public (double XN, double YN) HandForce(JointPair angleRad, JointPair torqueNm)
    {
        (double xM, double yM) = Hand(angleRad);
        (double foreX, double foreY) = Forearm(xM, yM, angleRad.Shoulder);
        double determinant = (xM * foreY) - (yM * foreX);
        double xN = ((foreX * torqueNm.Shoulder) - (xM * torqueNm.Elbow)) / determinant;
        double yN = ((foreY * torqueNm.Shoulder) - (yM * torqueNm.Elbow)) / determinant;
        return (xN, yN);
    }

    /// <summary>The line from the elbow to the hand.</summary>
    private (double XM, double YM) Forearm(double handXM, double handYM, double shoulderRad)
    {
        double upperM = limb.LengthM.Shoulder;
        return (handXM - (upperM * Math.Cos(shoulderRad)), handYM - (upperM * Math.Sin(shoulderRad)));
    }
}
