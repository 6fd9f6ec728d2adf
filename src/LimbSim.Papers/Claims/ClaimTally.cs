namespace LimbSim.Papers;

/// <summary>How many of some claims came out each way.</summary>
internal sealed record ClaimTally(int Holding, int Depending, int Differing, int Untestable)
{
    public static string[] Headings { get; } = ["Hold", "Depend on our choices", "Differ", "Cannot be tested"];

    public int Count => Holding + Depending + Differing + Untestable;

    public string[] Cells =>
        [.. new[] { Holding, Depending, Differing, Untestable }.Select(count => Invariant($"{count}"))];

    public static ClaimTally Of(IEnumerable<Claim> claims)
    {
        Claim[] all = [.. claims];
        int depending = all.Count(claim => claim.DependsOn is not null);
        int CountOf(ClaimVerdict verdict) => all.Count(claim => claim.Verdict == verdict);
        int untestable = CountOf(ClaimVerdict.NotTestable) - depending;
        return new(CountOf(ClaimVerdict.Holds), depending, CountOf(ClaimVerdict.Differs), untestable);
    }
}
