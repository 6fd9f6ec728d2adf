namespace LimbSim.Validation;

/// <summary>The r² of the least-squares read-out of each true series from the conditioned data.</summary>
internal static class LinearCeiling
{
    public static (double[]? Drives, double[]? Gates) Of(Recording? conditioned, SynergySet truth)
    {
        if (conditioned is not { Clock.IsInSeconds: true } || (truth.Drives ?? truth.Gates) is not { } reference)
        {
            return default;
        }

        // Principal components are uncorrelated, so their squared correlations with a series add up to its r².
        Recording data = SeriesMatch.Within(conditioned, reference.Clock, []);
        var axes = new PrincipalAxes(data.Rows);
        Recording components = data.With(axes.Whitened(axes.Dimension));
        return (Ceilings(truth.Drives), Ceilings(truth.Gates));

        double[]? Ceilings(Recording? series) =>
            SeriesMatch.R2(series, components)?.Select(r2 => Math.Min(1, r2.Sum())).ToArray();
    }
}
