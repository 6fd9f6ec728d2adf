namespace LimbSim.Reports;

/// <summary>
/// The sentences of a Methods paragraph on the muscles and what the body adds. A part that is off has none.
/// </summary>
internal static class BodyText
{
    public static IEnumerable<string> Sentences(SimulationSettings settings)
    {
        MuscleSettings muscles = settings.Muscles;
        if (muscles.Model == MuscleModel.Hill)
        {
            yield return "The muscles were of Hill's type, with force-length, force-velocity and passive force, "
                + "and rigid tendons.";
        }

        if (settings.MotorUnits.MakeForce)
        {
            yield return "The motor units' twitches made the force.";
        }

        if (muscles.HasReflex && settings.Mode == SimulationMode.Muscle)
        {
            yield return Invariant(
                $"Spindles added an excitation of {muscles.StretchReflexSPerM} for each m/s of lengthening, "
                    + $"and {muscles.LengthReflexPerM} for each metre of stretch past rest."
            );
        }

        string[] ofMuscles = [.. OfMuscles(settings.Body)];
        if (ofMuscles.Length > 0)
        {
            yield return $"Beside its synergies, each muscle had {Wording.List(ofMuscles)}, "
                + "where full excitation is 1.";
        }

        string[] ofSynergies = [.. OfSynergies(settings.Body)];
        if (ofSynergies.Length > 0)
        {
            yield return $"The synergies had {Wording.List(ofSynergies)}.";
        }
    }

    private static IEnumerable<string> OfMuscles(BodySettings body)
    {
        if (body.OwnDrive > 0)
        {
            yield return Invariant($"a slow drive of its own (RMS {body.OwnDrive}, {body.OwnDriveHz} Hz)");
        }

        if (body.OwnBursts > 0)
        {
            yield return Invariant($"bursts of its own (height {body.OwnBursts}, {body.OwnBurstsPerS} a second)");
        }

        if (body.GainWander > 0)
        {
            yield return Invariant($"a wandering gain (log-normal, σ = {body.GainWander}, {body.GainWanderHz} Hz)");
        }

        if (body.ConductionMs > 0)
        {
            yield return Invariant($"a conduction delay of up to {body.ConductionMs} ms");
        }

        if (body.Resting > 0)
        {
            yield return Invariant($"a resting level of about {body.Resting}");
        }
    }

    private static IEnumerable<string> OfSynergies(BodySettings body)
    {
        if (body.WeightJitter > 0)
        {
            yield return Invariant($"weights that varied from burst to burst (log-normal, σ = {body.WeightJitter})");
        }

        if (body.SizeSpread > 0)
        {
            yield return Invariant($"unequal sizes (log-normal, σ = {body.SizeSpread})");
        }

        if (body.TonicDrive > 0)
        {
            yield return Invariant($"a tonic drive of {100 * body.TonicDrive:G4}% of a pulse");
        }

        if (body.CommonDrive > 0)
        {
            yield return Invariant($"a slow common drive of {100 * body.CommonDrive:G4}% of a pulse");
        }
    }
}
