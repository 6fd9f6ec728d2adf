namespace LimbSim.Analysis;

/// <summary>Like synergies from several subjects of one group, and their mean at unit length.</summary>
internal sealed record SynergyCluster(string Group, (Subject Subject, int Synergy)[] Members, double[] Mean)
{
    // Cheung et al. (2009), Methods, "Clustering Synergies".
    private const double MinkowskiPower = 3;

    /// <summary>
    /// Each group is clustered on its own. The paper does not say how it chose the number; without a <paramref name="count"/>, it is
    /// the fewest at which no cluster holds two synergies of one subject.
    /// </summary>
    public static SynergyCluster[] Of(IReadOnlyList<Subject> subjects, int? count) =>
        [
            .. subjects
                .GroupBy(subject => subject.Group)
                .SelectMany(group =>
                {
                    (Subject Subject, int Synergy)[] all =
                    [
                        .. group.SelectMany(subject =>
                            Enumerable.Range(0, subject.Weights.Rank).Select(synergy => (subject, synergy))
                        ),
                    ];
                    double[][] points = [.. all.Select(each => Vectors.Unit(each.Subject.Weights[each.Synergy]))];
                    Linkage[] steps = Ward.Link(points, MinkowskiPower);
                    int[][] clusters = count is { } given
                        ? Ward.Cut(steps, Math.Min(given, all.Length))
                        : Enumerable
                            .Range(1, all.Length)
                            .Select(tried => Ward.Cut(steps, tried))
                            .First(cut =>
                                cut.All(members =>
                                    members.DistinctBy(i => all[i].Subject.Name).Count() == members.Length
                                )
                            );
                    return clusters.Select(members => new SynergyCluster(
                        group.Key,
                        [.. members.Select(i => all[i])],
                        Vectors.Unit(
                            Vectors.Combine([.. members.Select(i => points[i])], [.. members.Select(_ => 1.0)])
                        )
                    ));
                }),
        ];
}
