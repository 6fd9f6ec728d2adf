using System.Runtime.CompilerServices;

namespace LimbSim.Simulation;

/// <summary>Gated controllers, each with its own target, that compete by summation.</summary>
internal sealed class Competition : IDriveLaw
{
    private readonly Controller[] controllers;
    private readonly DriveLog drives;

    // A controller's drive is its output's dot product with this.
    private readonly JointPair[] drivePerNm;

    // Muscles only pull, whereas a torque motor also brakes.
    private readonly double leastDrive;

    public Competition(SimulationSettings settings, DriveLog drives, Musculature? musculature)
    {
        this.drives = drives;
        ArmState rest = new(settings.Limb.RestDeg.InRadians, default);
        JointPair[]? pullsNm = musculature is null
            ? null
            : Musculature.SynergyTorquesNm(musculature.Muscles, musculature.Weights, rest.AngleRad.Elbow);
        controllers = new Controller[drives.Gates.Length];
        drivePerNm = new JointPair[controllers.Length];
        for (int i = 0; i < controllers.Length; i++)
        {
            JointPair targetRad = TargetRad(settings, i, pullsNm?[i]);
            controllers[i] = new(settings, i, targetRad, drives.Openings[i]);
            drivePerNm[i] = pullsNm?[i] is { } pullNm
                ? pullNm.Times(1 / pullNm.Dot(pullNm))
                : Controller.TorqueNm(settings.Controllers, targetRad, rest).Unit;
        }

        leastDrive = musculature is null ? double.NegativeInfinity : 0;
    }

    public IEnumerable<JointPair> TargetsRad => controllers.Select(controller => controller.TargetRad);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public JointPair Drive(int sample, ArmState delayed)
    {
        JointPair sumNm = default;
        for (int i = 0; i < controllers.Length; i++)
        {
            if (controllers[i].Rests(sample))
            {
                drives.SetGated(i, sample, 0, 0);
                continue;
            }

            (JointPair outputNm, JointPair noiseFreeNm) = controllers[i].Act(sample, delayed);
            drives.SetGated(
                i,
                sample,
                double.MaxNative(outputNm.Dot(drivePerNm[i]), leastDrive),
                noiseFreeNm.Dot(drivePerNm[i])
            );
            sumNm = sumNm.Plus(outputNm);
        }

        return sumNm;
    }

    private static JointPair TargetRad(SimulationSettings settings, int index, JointPair? synergyPullNm)
    {
        ControllerSettings placing = settings.Controllers;
        if (placing.TargetsDeg is { } given)
        {
            return given[index].InRadians;
        }

        double directionDeg = placing.DirectionDeg + (index * placing.SeparationDeg);
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(directionDeg));
        JointPair direction = synergyPullNm?.Unit ?? new(cos, sin);
        return settings.Limb.RestDeg.Plus(direction.Times(placing.DistanceDeg)).InRadians;
    }
}
