namespace LimbSim.Simulation;

/// <summary>What each synergy does to the arm: the truth against which signed weights are scored.</summary>
internal static class SynergyTorques
{
    /// <summary>
    /// The steady torque at the rest posture, with the arm held still, for a unit of each true drive. That drive is for
    /// weights of unit length at the electrodes.
    /// </summary>
    public static SynergyWeights Of(
        SimulationSettings settings,
        Musculature musculature,
        SynergyWeights atElectrodes,
        IReadOnlyList<string> joints
    )
    {
        JointPair restRad = settings.Limb.RestDeg.InRadians;
        double ForceShare(Muscle muscle) =>
            settings.Muscles.Model == MuscleModel.Hill
                ? HillCurves.IsometricForce(muscle.FiberM(restRad) / muscle.OptimalFiberM!.Value)
                : 1;

        double[] forceShares = [.. musculature.Muscles.Select(ForceShare)];
        return new(joints, [.. musculature.Weights.Zip(atElectrodes.Columns, TorqueNm)]);

        double[] TorqueNm(double[] weights, double[] seen)
        {
            // A synergy that no electrode sees keeps its drive as it was.
            double size = Vectors.Length(seen) is > 0 and double length ? length : 1;
            JointPair netNm = Musculature.NetTorqueNm(
                musculature.Muscles,
                Vectors.Product(weights, forceShares),
                restRad.Elbow
            );
            return [netNm.Shoulder / size, netNm.Elbow / size];
        }
    }
}
