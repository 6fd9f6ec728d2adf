using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>The arm moving in step with its gates, with play and scrub.</summary>
internal static class ArmPlayer
{
    private const double FramesPerS = 50;
    private const double MostS = 60;
    private const int MostGates = 12;
    private const int JointCount = 2;
    private const int AngleDecimals = 1;
    private const int GateDecimals = 2;

    private static readonly Markup Views = new(
        """<svg id="arm-view" role="img" aria-label="The arm and its targets"></svg>"""
            + """<svg id="gate-view" viewBox="0 0 480 380" role="img" """
            + """aria-label="The gates around the present moment"></svg>"""
    );

    public static Markup Of(Dataset dataset, Recording kinematics, Recording gates)
    {
        double shownS = Math.Min(MostS, kinematics.Clock.EndS);
        var frames = Clock.Even((int)(shownS * FramesPerS) + 1, FramesPerS);
        JsonObject data = DataOf(
            dataset,
            Interpolation.OnClock(kinematics, frames),
            Interpolation.OnClock(gates, frames)
        );
        string key =
            dataset.TargetsRad.Count > 0
                ? "Each ring is where a controller's target posture puts the hand, "
                    + "and it fills while that controller's gate is open."
                : "The gates are the drives' feed-forward parts.";
        return Markup.Of(
            $"""
            <figure id="arm">
            <div class="player">{Views}</div>
            <div class="controls">{Controls(frames.Count - 1)}</div>
            <figcaption>The first {shownS:F0} s. {key} The grey arm is the rest posture.</figcaption>
            </figure>
            <script type="application/json" id="arm-data">{new Markup(data.ToJsonString())}</script>
            <script>
            {Page.Asset("arm-player.js")}</script>
            """
        );
    }

    private static Markup Controls(int lastFrame) =>
        Markup.Of(
            $"""<button id="arm-play" type="button">Play</button>"""
                + $"""<input id="arm-scrub" type="range" min="0" max="{lastFrame}" value="0" aria-label="Time">"""
                + $"""<output id="arm-time">0.00 s</output>"""
        );

    /// <summary>What the script plays. The kinematics and gates have one sample for each frame.</summary>
    private static JsonObject DataOf(Dataset dataset, Recording kinematics, Recording gates)
    {
        LimbSettings limb = dataset.Settings.Limb.Scaled();
        IEnumerable<double[]> targetsDeg = dataset.TargetsRad.Take(MostGates).Select(InDegrees);
        return new()
        {
            ["framesPerS"] = FramesPerS,
            ["lengthsM"] = SettingsJson.Of(limb.LengthM),
            ["restDeg"] = SettingsJson.Of(limb.RestDeg),
            ["hangs"] = limb.GravityMPerS2 > 0,
            ["targetsDeg"] = Rounded(targetsDeg, AngleDecimals),
            ["anglesDeg"] = Rounded(kinematics.Rows.Take(JointCount), AngleDecimals),
            ["gates"] = Rounded(gates.Rows.Take(MostGates), GateDecimals),
        };
    }

    private static double[] InDegrees(JointPair anglesRad) =>
        [.. ((INumberTuple)anglesRad.Times(180 / Math.PI)).Numbers];

    private static JsonArray Rounded(IEnumerable<double[]> rows, int decimals)
    {
        JsonArray RoundedRow(double[] values) => Json.Array(values.Select(value => Math.Round(value, decimals)));

        return Json.Array(rows.Select(RoundedRow));
    }
}
