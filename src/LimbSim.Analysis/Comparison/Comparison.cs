namespace LimbSim.Analysis;

/// <summary>Everything that can be said of some results together. A part is null where the results lack what it needs.</summary>
/// <param name="Pair">The two results; or two groups' means; or the template and the one group's mean.</param>
/// <param name="Cohort">With more than two results.</param>
/// <param name="Joint">With two groups whose envelopes are known.</param>
/// <param name="Packets">With two groups whose drives are known.</param>
internal sealed record Comparison(PairComparison Pair, Cohort? Cohort = null, JointIca? Joint = null, PacketContrast? Packets = null)
{
    public static Comparison Of(IReadOnlyList<Subject> subjects, AlignmentRule rule, Infomax ica, DurationBand? band, Job job)
    {
        if (subjects.Count == 2)
        {
            return new(new PairComparison(subjects[0], subjects[1]));
        }

        var cohort = new Cohort(subjects, rule);
        Subject[] means = [.. cohort.Groups.Select(group => new Subject(group.Name + " mean", group.Name, new(subjects[0].Weights.Muscles, group.MeanWeights)))];
        bool hasTwoGroups = means.Length == 2;
        return new(
            means.Length > 1 ? new(means[0], means[1]) : new(subjects[cohort.TemplateIndex], means[0]),
            cohort,
            hasTwoGroups && subjects.All(subject => subject is { Envelopes: not null, Mixing: not null }) ? new(cohort, ica, job) : null,
            hasTwoGroups && subjects.All(subject => subject.Drives is { Clock.IsInSeconds: true }) ? new(cohort, band, job) : null);
    }
}
