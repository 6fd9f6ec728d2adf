using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>The arm moving in step with its gates, with play and scrub.</summary>
internal static class ArmPlayer
{
    private const double FramesPerS = 50,
        MostS = 60;
    private const int MostGates = 12;

    public static Markup Of(Dataset dataset, Recording kinematics, Recording gates)
    {
        double seconds = Math.Min(MostS, kinematics.Clock.EndS);
        var frames = Clock.Even((int)(seconds * FramesPerS) + 1, FramesPerS);
        LimbSettings limb = dataset.Settings.Limb.Scaled();
        var data = new JsonObject
        {
            ["framesPerS"] = FramesPerS,
            ["lengthsM"] = SettingsJson.Of(limb.LengthM),
            ["restDeg"] = SettingsJson.Of(limb.RestDeg),
            ["hangs"] = limb.GravityMPerS2 > 0,
            ["targetsDeg"] = Json.Array(
                dataset
                    .TargetsRad.Take(MostGates)
                    .Select(target => Rounded([.. ((INumberTuple)target.Times(180 / Math.PI)).Numbers], 1))
            ),
            ["anglesDeg"] = Json.Array(
                Interpolation.OnClock(kinematics, frames).Rows.Take(2).Select(row => Rounded(row, 1))
            ),
            ["gates"] = Json.Array(
                Interpolation.OnClock(gates, frames).Rows.Take(MostGates).Select(row => Rounded(row, 2))
            ),
        };
        return Markup.Of(
            $"""
            <figure id="arm">
            <div class="player"><svg id="arm-view" role="img" aria-label="The arm and its targets"></svg><svg id="gate-view" viewBox="0 0 480 380" role="img" aria-label="The gates around the present moment"></svg></div>
            <div class="controls"><button id="arm-play" type="button">Play</button><input id="arm-scrub" type="range" min="0" max="{frames.Count
                - 1}" value="0" aria-label="Time"><output id="arm-time">0.00 s</output></div>
            <figcaption>The first {seconds:F0} s. {(
                dataset.TargetsRad.Count > 0
                    ? "Each ring is where a controller's target posture puts the hand, and it fills while that controller's gate is open."
                    : "The gates are the drives' feed-forward parts."
            )} The grey arm is the rest posture.</figcaption>
            </figure>
            <script type="application/json" id="arm-data">{new Markup(data.ToJsonString())}</script>
            <script>
            {Page.Asset("arm-player.js")}</script>
            """
        );
    }

    private static JsonArray Rounded(double[] values, int decimals) =>
        Json.Array(values.Select(value => Math.Round(value, decimals)));
}
