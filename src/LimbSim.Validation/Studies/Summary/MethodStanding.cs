namespace LimbSim.Validation;

/// <summary>How one method did on one of a study's scenarios, by one of its metrics.</summary>
public sealed class MethodStanding
{
    private MethodStanding(StudyOutcome outcome, int method, int best)
    {
        Method = outcome.Design.Methods[method];
        Scenario = outcome.Scenario.Label;
        Metric = outcome.Metric.Key;
        Worst = double.IsNaN(outcome.Worst(method)) ? null : outcome.Worst(method);
        Estimate = outcome.Mean(method);
        FromBest = outcome.Difference(method, best);
        ShareAtBar = outcome.ShareAtBar(method);
        Failures = outcome.FailuresOf(method);
    }

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>The scenario's built-in name, or its file as the study names it.</summary>
    public string Scenario { get; }

    /// <summary>The key of the score, such as <c>weight_angle_deg</c>.</summary>
    public string Metric { get; }

    /// <summary>The metric's mean over the runs that gave one; null if none did.</summary>
    public double? Mean => Estimate.Count > 0 ? Estimate.Mean : null;

    /// <summary>The metric in the run where it was worst; null if no run gave one.</summary>
    public double? Worst { get; }

    /// <summary>The share of all the runs in which it met the study's bar.</summary>
    public double ShareAtBar { get; }

    /// <summary>The number of runs on which it failed.</summary>
    public int Failures { get; }

    internal MeanEstimate Estimate { get; }

    /// <summary>Its paired difference from the best method.</summary>
    internal MeanEstimate FromBest { get; }

    /// <summary>
    /// Best first. The order is by paired differences and not by means, so that a method gains nothing by failing on
    /// the hard runs.
    /// </summary>
    internal static MethodStanding[] Rank(StudyOutcome outcome)
    {
        int[] order = [.. outcome.Methods.OrderBy(HasNoMean).ThenBy(ShortfallFromOthers)];
        return [.. order.Select(method => new MethodStanding(outcome, method, best: order[0]))];

        bool HasNoMean(int method) => double.IsNaN(outcome.Mean(method).Mean);

        double ShortfallFromOthers(int method)
        {
            double excess = MeanEstimate.MeanOf(
                outcome.Methods.Select(other => outcome.Difference(method, other).Mean)
            );
            return outcome.Metric.HigherIsBetter ? -excess : excess;
        }
    }
}
