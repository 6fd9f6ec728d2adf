namespace LimbSim.Validation;

/// <summary>A metric that a study reports, and the level of it that counts as good enough.</summary>
internal sealed record Criterion(Metric Metric, double Bar)
{
    /// <summary>The main one first. A metric that is named twice keeps its first place and bar.</summary>
    /// <exception cref="InputException">A metric is unknown, or the bars do not match the metrics.</exception>
    public static Criterion[] Of(StudySettings settings, Metric usual)
    {
        Metric main = settings.Metric is { } key ? Metric.Find(key) : usual;
        Metric[] more = [.. settings.MoreMetrics.Select(each => Metric.Find(each, "more_metrics"))];
        IReadOnlyList<double> moreBars = settings.MoreBars ?? [.. more.Select(metric => metric.DefaultBar)];
        if (moreBars.Count != more.Length)
        {
            throw InputException.ForKey(
                "more_bars",
                $"has {Wording.Count(moreBars.Count, "bar")}, "
                    + $"and more_metrics has {Wording.Count(more.Length, "metric")}. "
                    + $"Give a bar for each, or leave more_bars out."
            );
        }

        IEnumerable<Criterion> others = more.Zip(moreBars, (metric, bar) => new Criterion(metric, bar));
        return [.. others.Prepend(new(main, settings.Bar ?? main.DefaultBar)).DistinctBy(each => each.Metric.Key)];
    }
}
