namespace LimbSim.Reports;

/// <summary>One of a study's metrics in words, with its unit.</summary>
/// <param name="Name">As it reads after "the".</param>
/// <param name="Unit">What follows a value; empty for a pure number.</param>
/// <param name="Scale">For a pure number, what an axis says of it.</param>
internal sealed record MetricWords(string Name, string Unit, string Scale = "0–1")
{
    private static readonly Dictionary<string, MetricWords> ByKey = new()
    {
        ["weight_angle_deg"] = new("angle to the true weights", "°"),
        ["weight_cosine"] = new("weight cosine", ""),
        ["weight_cosine_min"] = new("worst weight cosine", ""),
        ["drive_r2"] = new("drive r²", ""),
        ["gate_r2"] = new("gate r²", ""),
        ["rank_correct"] = new("share with the true rank", "") { Success = "finds the true number of synergies" },
        ["fwhm_error_ms"] = new("error in burst width", "ms"),
        ["burst_precision"] = new("burst precision", ""),
        ["burst_recall"] = new("burst recall", ""),
        ["pattern_angle_deg"] = new("angle to the true patterns", "°"),
        ["burst_order"] = new("score for the bursts' order", "", "−1 to 1"),
        ["recovery"] = new("recovery", "", "0 is chance, 1 the truth"),
        ["pattern_cosine"] = new("pattern cosine", ""),
        ["temporal_cosine"] = new("cosine of temporal modules", ""),
        ["torque_angle_deg"] = new("angle to the true torques", "°"),
        ["held_out_r2"] = new("held-out R²", "", "up to 1"),
        ["held_out_best"] = new("share with the best held-out fit", "") { Success = "has the best held-out fit" },
    };

    /// <summary>For a metric that is 1 or 0 in each run, what a 1 means. Null for any other.</summary>
    public string? Success { get; private init; }

    /// <summary>For an axis or a column.</summary>
    public string Title => $"{Words.Capital(Name)} ({(Unit.Length > 0 ? Unit : Scale)})";

    public static MetricWords Of(Metric metric) => ByKey[metric.Key];

    /// <summary>"3.85°", or "90%" for a share of the runs.</summary>
    public string Amount(double value, string format = "G3") =>
        Success is null ? Words.WithUnit(Table.Cell(value, format), Unit) : Words.Percent(value) + "%";
}
