namespace LimbSim.Reports;

/// <summary>Each metric of a study as an axis or a table names it, with its unit.</summary>
internal static class MetricTitles
{
    private static readonly Dictionary<string, string> ByKey = new()
    {
        ["weight_angle_deg"] = "Angle to the true weights (°)",
        ["weight_cosine"] = "Weight cosine (0–1)",
        ["weight_cosine_min"] = "Worst weight cosine (0–1)",
        ["drive_r2"] = "Drive r² (0–1)",
        ["gate_r2"] = "Gate r² (0–1)",
        ["rank_correct"] = "Share with the true rank (0–1)",
        ["fwhm_error_ms"] = "Error in burst width (ms)",
        ["burst_precision"] = "Burst precision (0–1)",
        ["burst_recall"] = "Burst recall (0–1)",
        ["pattern_angle_deg"] = "Angle to the true patterns (°)",
        ["burst_order"] = "Order of the bursts (−1 to 1)",
        ["recovery"] = "Recovery (0 is chance, 1 the truth)",
        ["pattern_cosine"] = "Pattern cosine (0–1)",
        ["temporal_cosine"] = "Cosine of temporal modules (0–1)",
        ["torque_angle_deg"] = "Angle to the true torques (°)",
        ["held_out_r2"] = "Held-out R² (up to 1)",
        ["held_out_best"] = "Share with the best held-out fit (0–1)",
    };

    public static string Of(Metric metric) => ByKey[metric.Key];
}
