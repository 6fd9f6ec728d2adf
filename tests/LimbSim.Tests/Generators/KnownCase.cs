namespace LimbSim.Tests;

/// <summary>A recording whose synergies are known.</summary>
internal sealed record KnownCase(Recording Data, SynergySet Truth)
{
    /// <summary>As <c>analyze</c> would condition it by default.</summary>
    public Envelopes Envelopes() => Recipe.Auto.Apply(Data);

    public static KnownCase Of(double[][] rows, double[][] weights, double[][] drives, Clock clock)
    {
        string[] names = [.. rows.Select((_, muscle) => Invariant($"m{muscle + 1}"))];
        var trueDrives = Recording.From(SynergySet.NumberedNames(drives.Length), drives, clock);
        return new(Recording.From(names, rows, clock), new(SynergyWeights.From(names, weights), trueDrives));
    }
}
