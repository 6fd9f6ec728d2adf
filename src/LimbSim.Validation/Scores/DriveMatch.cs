namespace LimbSim.Validation;

/// <summary>Estimated drives against the true drives and gates. Each table has a row for each true synergy.</summary>
/// <param name="Found">The part of the estimate that lies within the true record.</param>
/// <param name="DriveR2">Squared correlations with the true drives; null if the truth has none.</param>
/// <param name="GateR2">Likewise with the gates.</param>
/// <param name="Coverage">The share of the true record that the estimate covers.</param>
internal sealed record DriveMatch(Recording Found, double[][]? DriveR2, double[][]? GateR2, double Coverage)
{
    public Clock Clock => Found.Clock;

    /// <summary>Null unless both sides have series.</summary>
    public static DriveMatch? Of(SynergySet estimate, SynergySet truth, List<string> warnings)
    {
        if (estimate.Drives is null || SeriesMatch.ClockOf(truth) is not { } trueClock)
        {
            return null;
        }

        Recording found = SeriesMatch.Within(estimate.Drives, trueClock, warnings);
        return new(
            found,
            SeriesMatch.R2(truth.Drives, found),
            SeriesMatch.R2(truth.Gates, found),
            SeriesMatch.Coverage(found.Clock, trueClock)
        );
    }
}
