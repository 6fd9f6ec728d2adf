namespace LimbSim.Validation;

/// <summary>How one method did on one case. A number that does not apply is NaN.</summary>
/// <param name="Track">The track's name.</param>
/// <param name="Seed">Of the simulation, and of a built-in method.</param>
/// <param name="Method">The entrant's name.</param>
/// <param name="Status"><c>ok</c>, or why the method gave no answer.</param>
internal sealed record CaseScore(string Track, long Seed, string Method, string Status)
{
    // Scores are rounded as they are made, so that those read back from a file give the same means.
    private const int RecoveryDecimals = 5;
    private const int AngleDecimals = 3;

    /// <summary>Null if it failed. Where there are no synergies, only groups of muscles count.</summary>
    public int? RankFound { get; init; }

    /// <summary>0, which is chance, if it failed or found none.</summary>
    public double Recovery
    {
        get;
        init => field = Math.Round(value, RecoveryDecimals);
    } = double.NaN;

    public double AngleDeg
    {
        get;
        init => field = Math.Round(value, AngleDecimals);
    } = double.NaN;

    public bool HasFailed => Status != StudyRow.Ok;
}
