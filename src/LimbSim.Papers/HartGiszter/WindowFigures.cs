namespace LimbSim.Papers;

/// <summary>What ICA finds, against the RMS window.</summary>
internal static class WindowFigures
{
    public static Exhibit Of(WindowResults results)
    {
        Curve full = CurveOf(results, "Full ICA", fit => fit.FullCosine);
        Curve principal = CurveOf(results, "In the principal subspace", fit => fit.PrincipalCosine) with { Index = 1 };
        Curve likeness = CurveOf(results, "Full ICA", fit => fit.ChannelLikeness);
        return new(
            "rms-window",
            "The effect of the RMS window: mean and range over seeds. The paper used 20 ms.",
            PanelOf(results, "Recovery", "Cosine with the true weights", full, principal),
            PanelOf(results, "Likeness to the channels", "Mean largest weight (0–1)", likeness)
        );
    }

    private static Curve CurveOf(WindowResults results, string title, Func<WindowFit, double?> measure) =>
        Curve.Of(title, Curve.Steps(results.WindowsMs.Length), results.Fits.Select(fits => Spread.Of(fits, measure)));

    private static Panel PanelOf(WindowResults results, string title, string yTitle, params Curve[] curves) =>
        new(title, "RMS window (ms)", yTitle, curves)
        {
            XNames = [.. results.WindowsMs.Select(Label)],
            YRange = (0.5, 1.01),
        };

    private static string Label(double windowMs) =>
        windowMs > WindowConditions.RawMs ? Invariant($"{windowMs}") : "raw";
}
