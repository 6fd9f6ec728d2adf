namespace LimbSim.Validation;

/// <summary>The error of one of a result's synergies or muscles, measured in both ways.</summary>
/// <param name="Name">The synergy's or the muscle's.</param>
/// <param name="InTwin">From the twin's truth.</param>
/// <param name="InBootstrap">From the result's own weights.</param>
/// <param name="Most">The largest error that is still reliable.</param>
internal sealed record Reliability(string Name, double InTwin, double InBootstrap, double Most)
{
    public const double MostAngleDeg = 15;
    public const double MostWeightError = 0.15;

    public bool IsUnreliable => Math.Max(InTwin, InBootstrap) > Most;

    public static Reliability[] OfSynergies(IReadOnlyList<string> names, WeightErrors twin, WeightErrors bootstrap)
    {
        return [.. names.Select(Of)];

        Reliability Of(string name, int synergy) =>
            new(name, twin.SynergyAnglesDeg[synergy].Value, bootstrap.SynergyAnglesDeg[synergy].Value, MostAngleDeg);
    }

    public static Reliability[] OfMuscles(IReadOnlyList<string> names, WeightErrors twin, WeightErrors bootstrap)
    {
        return [.. names.Select(Of)];

        Reliability Of(string name, int muscle) =>
            new(name, twin.ErrorOf(muscle), bootstrap.ErrorOf(muscle), MostWeightError);
    }

    public static string[] NamesOfUnreliable(IEnumerable<Reliability> items) =>
        [.. items.Where(item => item.IsUnreliable).Select(item => item.Name)];
}
