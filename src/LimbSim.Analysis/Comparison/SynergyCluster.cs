namespace LimbSim.Analysis;

/// <summary>Like synergies from several subjects of one group, and their mean at unit length.</summary>
internal sealed record SynergyCluster(string Group, (Subject Subject, int Synergy)[] Members, double[] Mean)
{
    // Cheung et al. (2009), Methods, "Clustering Synergies".
    private const double MinkowskiPower = 3;

    /// <summary>
    /// Each group is clustered on its own. The paper does not say how it chose the number; without a
    /// <paramref name="count"/>, it is the fewest at which no cluster holds two synergies of one subject.
    /// </summary>
    public static SynergyCluster[] Of(IReadOnlyList<Subject> subjects, int? count) =>
        [.. subjects.GroupBy(subject => subject.Group).SelectMany(group => InGroup(group, count))];

    private static IEnumerable<SynergyCluster> InGroup(IGrouping<string, Subject> group, int? count)
    {
        (Subject Subject, int Synergy)[] all = [.. group.SelectMany(SynergiesOf)];
        double[][] points = [.. all.Select(each => Vectors.Unit(each.Subject.Weights[each.Synergy]))];
        string[] owners = [.. all.Select(each => each.Subject.Name)];
        Linkage[] steps = Ward.Link(points, MinkowskiPower);
        int clusterCount = count is { } given ? Math.Min(given, all.Length) : FewestWithoutRepeats(steps, owners);
        foreach (int[] members in Ward.Cut(steps, clusterCount))
        {
            yield return new(group.Key, [.. members.Select(i => all[i])], MeanDirection(points, members));
        }
    }

    private static IEnumerable<(Subject Subject, int Synergy)> SynergiesOf(Subject subject) =>
        Enumerable.Range(0, subject.Weights.Rank).Select(synergy => (subject, synergy));

    private static int FewestWithoutRepeats(Linkage[] steps, string[] owners)
    {
        int count = 1;
        while (Ward.Cut(steps, count).Any(RepeatsAnOwner))
        {
            count++;
        }

        return count;

        bool RepeatsAnOwner(int[] members) => members.DistinctBy(i => owners[i]).Count() < members.Length;
    }

    private static double[] MeanDirection(double[][] points, int[] members)
    {
        var sum = new double[points[0].Length];
        foreach (int member in members)
        {
            Vectors.AddScaled(sum, points[member], 1);
        }

        return Vectors.Unit(sum);
    }
}
