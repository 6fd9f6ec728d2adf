namespace LimbSim.Validation;

/// <summary>The r² of the least-squares read-out of each true series from the conditioned data.</summary>
/// <param name="DriveR2">For each true drive; null if the truth has none.</param>
/// <param name="GateR2">Likewise for each gate.</param>
internal sealed record LinearCeiling(double[]? DriveR2, double[]? GateR2)
{
    /// <summary>Null unless the data have times, and the truth has series.</summary>
    public static LinearCeiling? Of(Recording? conditioned, SynergySet truth, List<string> warnings)
    {
        if (conditioned is { Clock.IsInSeconds: false })
        {
            warnings.Add(
                $"{conditioned.Source} has no times, so there are no linear ceilings. "
                    + "Add a time_s column, or pass --rate HZ."
            );
            return null;
        }

        if (conditioned is null || SeriesMatch.ClockOf(truth) is not { } trueClock)
        {
            return null;
        }

        Recording data = SeriesMatch.Within(conditioned, trueClock, warnings: []);
        var axes = new PrincipalAxes(data.Rows);
        Recording components = data.With(axes.Whitened(axes.Dimension));
        return new(ReadOutR2(truth.Drives, components), ReadOutR2(truth.Gates, components));
    }

    /// <summary>The components are uncorrelated, so their squared correlations with a series sum to its r².</summary>
    private static double[]? ReadOutR2(Recording? series, Recording components) =>
        SeriesMatch.R2(series, components)?.Select(r2 => Math.Min(1, r2.Sum())).ToArray();
}
