namespace LimbSim.Reports;

/// <summary>A scenario's key in words, with its unit.</summary>
/// <param name="Name">As it reads after "the".</param>
/// <param name="Unit">What follows a value; empty for a pure number or a name.</param>
/// <param name="Scale">For a pure number, what an axis says of it, if anything.</param>
internal sealed record KeyWords(string Name, string Unit = "", string Scale = "")
{
    private const string OfChannel = "share of EMG";

    // Where one ending holds another, the longer comes first.
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_nm_s_per_rad", "N m s/rad"),
        ("_nm_per_rad", "N m/rad"),
        ("_rad_per_s", "rad/s"),
        ("_m_per_s2", "m/s²"),
        ("_s_per_m", "s/m"),
        ("_kg_m2", "kg m²"),
        ("_per_cm", "per cm"),
        ("_per_m", "per m"),
        ("_per_s", "per s"),
        ("_percent", "%"),
        ("_deg", "°"),
        ("_rad", "rad"),
        ("_kmh", "km/h"),
        ("_bpm", "bpm"),
        ("_hz", "Hz"),
        ("_db", "dB"),
        ("_kg", "kg"),
        ("_ms", "ms"),
        ("_mv", "mV"),
        ("_s", "s"),
        ("_m", "m"),
    ];

    // What a table's keys belong to, where that is not the table's own name.
    private static readonly Dictionary<string, string> Owners = new()
    {
        ["muscles"] = "muscle",
        ["synergies"] = "synergy",
        ["controllers"] = "controller",
        ["pulses"] = "pulse",
        ["motor_units"] = "motor-unit",
        ["trials"] = "trial",
        ["figure_eight"] = "figure-eight",
        ["body"] = "",
        ["analysis"] = "",
    };

    // By the key without its unit.
    private static readonly Dictionary<string, KeyWords> Better = new()
    {
        ["duration"] = new("record length"),
        ["rate"] = new("sampling rate"),
        ["limb.rest"] = new("resting angle"),
        ["limb.mass_scale"] = new("limb mass", Scale: "× usual"),
        ["limb.length_scale"] = new("limb length", Scale: "× usual"),
        ["limb.hand_load"] = new("load in the hand"),
        ["limb.stiffness"] = new("joint stiffness"),
        ["limb.viscosity"] = new("joint viscosity"),
        ["limb.gravity"] = new("gravity"),
        ["muscles.stretch_reflex"] = new("stretch reflex gain"),
        ["muscles.length_reflex"] = new("length reflex gain"),
        ["muscles.tonic"] = new("tonic excitation", Scale: "0–1"),
        ["synergies.overlap"] = new("synergy overlap", Scale: "0–1"),
        ["controllers.kp"] = new("position gain"),
        ["controllers.kd"] = new("velocity gain"),
        ["controllers.delay"] = new("feedback delay"),
        ["controllers.distance"] = new("distance to the targets"),
        ["controllers.separation"] = new("angle between the targets"),
        ["pulses.fwhm"] = new("pulse width"),
        ["pulses.fwhm_jitter"] = new("jitter in pulse width"),
        ["pulses.mean_pause"] = new("pause between pulses"),
        ["body.own_drive"] = new("muscles' own drive", Scale: "0–1"),
        ["body.conduction"] = new("longest conduction delay"),
        ["noise.signal_dependent"] = new("motor noise", Scale: "share of signal"),
        ["noise.sensor"] = new("sensor noise", Scale: "share of reach"),
        ["noise.recording_snr"] = new("signal-to-noise ratio"),
        ["recording.crosstalk"] = new("cross-talk", Scale: "share of neighbour"),
        ["recording.gain_drift"] = new("gain drift", Scale: "SD of log"),
        ["recording.mains"] = new("mains hum", Scale: OfChannel),
        ["recording.motion_artifact"] = new("motion artefact", Scale: OfChannel),
        ["recording.ecg"] = new("ECG", Scale: OfChannel),
        ["recording.clipping"] = new("clipping", Scale: "share of peak"),
        ["recording.dropouts"] = new("time in dropouts", Scale: "share"),
        ["recording.channel_count"] = new("number of channels"),
        ["recording.channel_choice"] = new("choice of muscles"),
        ["analysis.rank"] = new("rank rule"),
        ["analysis.normalize"] = new("normalisation"),
        ["analysis.low_pass"] = new("low-pass cut-off"),
        ["analysis.high_pass"] = new("high-pass cut-off"),
        ["analysis.rms_window"] = new("RMS window"),
    };

    /// <summary>For an axis or a column.</summary>
    public string Title => Words.Capital(Name) + (Unit + Scale is { Length: > 0 } unit ? $" ({unit})" : "");

    public static KeyWords Of(FactorAxis axis) => Of(axis.Factor.Key);

    /// <summary>Any key has words: those of its table and its own, with the unit that it ends in.</summary>
    public static KeyWords Of(string key)
    {
        if (key.Split('.') is [.. var pair, "shoulder" or "elbow"] parts && pair.Length > 0)
        {
            KeyWords both = Of(string.Join('.', pair));
            return both with { Name = $"{parts[^1]} {both.Name}" };
        }

        (string? ending, string? unit) = Units.FirstOrDefault(each =>
            key.EndsWith(each.Ending, StringComparison.Ordinal)
        );
        string stem = key[..^(ending?.Length ?? 0)];

        // A stem can stand for two keys, such as recording.mains and recording.mains_hz.
        bool isKnown = Better.TryGetValue(stem, out KeyWords? better) && (unit is null || better.Scale.Length == 0);
        return (isKnown ? better! : new(NameOf(stem) + Quantity(stem, unit))) with { Unit = unit ?? "" };
    }

    /// <summary>"5 dB".</summary>
    public string Amount(string value) => Words.WithUnit(value, Unit);

    private static string Quantity(string stem, string? unit) =>
        (Better.ContainsKey(stem), unit) switch
        {
            (true, "Hz") => " frequency",
            (true, "s") => " time",
            _ => "",
        };

    private static string NameOf(string stem)
    {
        string name = stem.Split('.') switch
        {
            [var table, "count"] => $"number of {table}",
            [var table, .. var rest] when rest.Length > 0 =>
                $"{Owners.GetValueOrDefault(table, table)} {string.Join(' ', rest)}",
            _ => stem,
        };
        return name.Replace('_', ' ').Trim();
    }
}
