namespace LimbSim.Papers;

/// <summary>What ICA finds, against the RMS window.</summary>
internal static class WindowFigures
{
    public static Exhibit Of(WindowStudy study) =>
        new(
            "rms-window",
            "The effect of the RMS window: mean and range over seeds. Likeness is of full ICA. The paper used 20 ms.",
            Recovery("Recovery, tidy body", study.Tidy),
            Recovery("Recovery, lifelike body", study.Lifelike),
            Likeness("Likeness to the channels, tidy body", study.Tidy),
            Likeness("Likeness to the channels, lifelike body", study.Lifelike)
        );

    private static Panel Recovery(string title, WindowResults results)
    {
        Curve largest = CurveOf(results, "Largest six", fit => fit.FullCosine);
        Curve best = CurveOf(results, "Best six", fit => fit.BestCosine) with { Index = 1 };
        Curve principal = CurveOf(results, "Principal subspace", fit => fit.PrincipalCosine) with { Index = 2 };
        return PanelOf(results, title, "Cosine with the true weights", largest, best, principal);
    }

    private static Panel Likeness(string title, WindowResults results) =>
        PanelOf(results, title, "Mean largest weight (0–1)", CurveOf(results, null, fit => fit.ChannelLikeness));

    private static Curve CurveOf(WindowResults results, string? title, Func<WindowFit, double?> measure) =>
        Curve.Of(title, Curve.Steps(results.WindowsMs.Length), results.Fits.Select(fits => Spread.Of(fits, measure)));

    private static Panel PanelOf(WindowResults results, string title, string yTitle, params Curve[] curves) =>
        new(title, "RMS window (ms)", yTitle, curves)
        {
            XNames = [.. results.WindowsMs.Select(Label)],
            YRange = (0.4, 1.01),
        };

    private static string Label(double windowMs) =>
        windowMs > WindowConditions.RawMs ? Invariant($"{windowMs}") : "raw";
}
