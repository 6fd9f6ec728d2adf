using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>A slider of the page. It sets each of its keys to its own value, times that key's factor.</summary>
internal sealed record Slider(string Label, string Unit, double[] Stops, params (string Key, double Factor)[] Keys)
{
    private const int StopDecimals = 6;

    private static readonly BodySettings Lifelike = Scenario.BuiltIn("lifelike").Body;

    private Slider(string label, string unit, string key, double[] stops)
        : this(label, unit, stops, (key, 1)) { }

    /// <summary>Those that have something to act on in a scenario, under their headings.</summary>
    public static IEnumerable<(string Heading, Slider[] Sliders)> For(Scenario scenario)
    {
        (string, Slider[])[] groups =
        [
            ("Noise", [.. OfNoise(scenario)]),
            ("Muscles and drives", [.. OfDrives(scenario)]),
            ("Posture", [.. OfPosture(scenario)]),
            ("Controllers", [.. OfControllers(scenario)]),
        ];
        return groups.Where(group => group.Item2.Length > 0);
    }

    public JsonObject AsJson(Scenario scenario) =>
        new()
        {
            ["label"] = Label,
            ["unit"] = Unit,
            ["stops"] = Json.Array(Stops),
            ["keys"] = Json.Object(Keys.Select(each => (each.Key, (JsonNode?)each.Factor))),
            ["value"] = Json.Number(Math.Round(ValueOf(scenario, Keys[0].Key) / Keys[0].Factor, StopDecimals)),
        };

    private static IEnumerable<Slider> OfNoise(Scenario scenario)
    {
        yield return new("Motor noise", "× the signal", "noise.signal_dependent", Steps(0, 1, 0.02));
        yield return new("Signal over recording noise", "dB", "noise.recording_snr_db", Steps(-15, 40, 1));
        if (scenario.Task.HasMotoneurons)
        {
            yield return new(
                "Untidiness: each muscle's own activity",
                "× lifelike",
                Steps(0, 4, 0.25),
                ("body.own_drive", Lifelike.OwnDrive),
                ("body.own_bursts", Lifelike.OwnBursts),
                ("body.gain_wander", Lifelike.GainWander),
                ("body.resting", Lifelike.Resting)
            );
        }
    }

    private static IEnumerable<Slider> OfDrives(Scenario scenario)
    {
        bool hasDrawnSynergies =
            scenario.Trials is not null || (!scenario.HasTaskSection && scenario.Mode != SimulationMode.Torque);
        if (hasDrawnSynergies || scenario.Gait is not null)
        {
            double[] counts = scenario.Mode == SimulationMode.OpenLoop ? Steps(4, 24, 1) : [6, 7, 10, 12, 16];
            yield return new("Muscles", "", "muscles.count", counts);
        }

        if (hasDrawnSynergies)
        {
            yield return new("Synergies", "", "synergies.count", Steps(1, 8, 1));
        }

        if (scenario.Trials is not null)
        {
            yield return new("Burst width", "ms", "trials.burst_ms", Steps(50, 200, 10));
        }
        else if (scenario.Gait is not null)
        {
            yield return new("Burst width", "% of the cycle", "gait.fwhm_percent", Steps(4, 30, 1));
        }
        else if (!scenario.HasTaskSection)
        {
            yield return new("Pulse width", "ms", "pulses.fwhm_ms", Steps(75, 800, 25));
        }
    }

    private static IEnumerable<Slider> OfPosture(Scenario scenario)
    {
        if (scenario.Mode != SimulationMode.OpenLoop)
        {
            yield return new("Shoulder at rest", "°", "limb.rest_deg.shoulder", Steps(5, 130, 5));
            yield return new("Elbow at rest", "°", "limb.rest_deg.elbow", Steps(5, 150, 5));
        }
    }

    private static IEnumerable<Slider> OfControllers(Scenario scenario)
    {
        if (scenario.Mode == SimulationMode.OpenLoop || scenario.ImposedMotion is not null)
        {
            yield break;
        }

        yield return new("Position gain, Kp", "N m/rad", "controllers.kp_nm_per_rad", Steps(0.5, 30, 0.5));
        yield return new("Velocity gain, Kd", "N m s/rad", "controllers.kd_nm_s_per_rad", Steps(0, 3, 0.05));
        if (!scenario.HasTaskSection)
        {
            yield return new("Distance to the targets", "°", "controllers.distance_deg", Steps(5, 90, 5));
        }

        if (scenario.Mode == SimulationMode.Torque)
        {
            yield return new("Direction of the first target", "°", "controllers.direction_deg", Steps(0, 355, 5));
            yield return new("Angle between the targets", "°", "controllers.separation_deg", Steps(10, 180, 2));
        }
    }

    private static double[] Steps(double least, double most, double step) =>
        [
            .. Enumerable
                .Range(0, (int)Math.Round((most - least) / step) + 1)
                .Select(i => Math.Round(least + (i * step), StopDecimals)),
        ];

    /// <summary>Of a pair that is set as one, the shoulder's.</summary>
    private static double ValueOf(Scenario scenario, string key)
    {
        (string whole, bool isElbow) = SettingsBinder.JointOf(key) ?? (key, false);
        object? value = SettingKeys.Flatten(scenario).First(leaf => leaf.Key == whole).Value;
        int joint = isElbow ? 1 : 0;
        return value is INumberTuple pair ? pair.Numbers.ElementAt(joint) : Convert.ToDouble(value, null);
    }
}
