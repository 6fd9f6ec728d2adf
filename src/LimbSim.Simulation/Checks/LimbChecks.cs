namespace LimbSim.Simulation;

/// <summary>Refuses an arm that could not exist, and targets that do not fit it.</summary>
internal static class LimbChecks
{
    public static void Check(SimulationSettings settings, int driveCount)
    {
        CheckSegment(settings.Limb, "upper arm", pair => pair.Shoulder);
        CheckRest(settings.Limb, "shoulder", pair => pair.Shoulder);
        CheckSegment(settings.Limb, "forearm", pair => pair.Elbow);
        CheckRest(settings.Limb, "elbow", pair => pair.Elbow);
        CheckTargets(settings, driveCount);
    }

    private static void CheckSegment(LimbSettings limb, string segment, Func<JointPair, double> of)
    {
        double lengthM = of(limb.LengthM);
        double centerM = of(limb.CenterOfMassM);
        if (centerM > lengthM)
        {
            throw InputException.ForKey(
                "limb.center_of_mass_m",
                $"is {centerM} for the {segment}, which is only {lengthM} m long. "
                    + $"Put the centre of mass within the segment.",
                "limb.length_m"
            );
        }

        // The tighter bound of a thin rod, m·c·(L − c), would refuse the tabulated human arm.
        double massKg = of(limb.MassKg);
        double inertiaKgM2 = of(limb.InertiaKgM2);
        double mostKgM2 = massKg * lengthM * lengthM;
        if (inertiaKgM2 > mostKgM2)
        {
            throw InputException.ForKey(
                "limb.inertia_kg_m2",
                $"is {inertiaKgM2} for the {segment}, more than a segment of {massKg} kg and {lengthM} m can have. "
                    + $"Use at most {mostKgM2:G3}; an even rod would have {mostKgM2 / 12:G3}.",
                "limb.mass_kg",
                "limb.length_m"
            );
        }
    }

    private static void CheckRest(LimbSettings limb, string joint, Func<JointPair, double> of)
    {
        double restDeg = of(limb.RestDeg);
        double minDeg = of(limb.MinDeg);
        double maxDeg = of(limb.MaxDeg);
        if (restDeg < minDeg || restDeg > maxDeg)
        {
            throw InputException.ForKey(
                "limb.rest_deg",
                $"puts the {joint} at {restDeg}°, outside its range of {minDeg}° to {maxDeg}°. "
                    + $"Move the rest posture, or widen min_deg and max_deg.",
                "limb.min_deg",
                "limb.max_deg"
            );
        }
    }

    private static void CheckTargets(SimulationSettings settings, int driveCount)
    {
        if (settings.Controllers.TargetsDeg is not { } targets)
        {
            return;
        }

        if (targets.Count == 0 || targets.Count != driveCount || targets.Contains(settings.Limb.RestDeg))
        {
            throw InputException.ForKey(
                "controllers.targets_deg",
                $"does not fit the controllers. "
                    + $"Give a [shoulder, elbow] posture, away from rest, for each of the {Math.Max(driveCount, 1)}."
            );
        }
    }
}
