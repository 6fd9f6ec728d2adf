namespace LimbSim.Papers;

/// <summary>
/// One sensible way to test a claim, where the paper leaves a choice open or its conditions are not ours.
/// </summary>
/// <param name="Name">What was done, such as "targets 170° apart".</param>
/// <param name="Measured">Ours, with its range over seeds.</param>
/// <param name="Verdict">Whether that is within the claim's tolerance.</param>
internal sealed record Reading(string Name, string Measured, ClaimVerdict Verdict)
{
    /// <summary>
    /// The choice in which it departs from the first reading, such as "the angle between the targets".
    /// </summary>
    public string Choice { get; init; } = "";
}
