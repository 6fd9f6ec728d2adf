namespace LimbSim.Analysis;

/// <summary>One result's synergy, as it is matched to one of a template's.</summary>
/// <param name="Result">The result's index among all that were given.</param>
/// <param name="Synergy">The synergy's index in that result.</param>
/// <param name="Cosine">With the template's synergy, over the muscles that both have, whatever its sign.</param>
/// <param name="Sign">−1 if it had to be turned to face the template's.</param>
/// <param name="Weights">On the template's muscles, with its sign and length; NaN for a muscle that it lacks.</param>
internal sealed record MatchedSynergy(int Result, int Synergy, double Cosine, int Sign, double[] Weights);

/// <summary>
/// Results with much the same muscles, with their synergies aligned to a template's as in a <see cref="Cohort"/>.
/// </summary>
/// <param name="Muscles">The template's.</param>
/// <param name="Template">The index of the result that is most like the others with the very same muscles.</param>
/// <param name="Results">The indices of the results, the template among them.</param>
/// <param name="Matches">For each of the template's synergies, those matched to it, with itself among them.</param>
internal sealed record MatchedSet(
    IReadOnlyList<string> Muscles,
    int Template,
    int[] Results,
    MatchedSynergy[][] Matches
)
{
    // A file that lost an electrode or two still belongs with the rest.
    private const double LeastSharedShare = 0.75;

    private const AlignmentRule Rule = AlignmentRule.Greedy;

    /// <summary>Each result is in one set. The commonest list of muscles makes the first, and so on.</summary>
    public static MatchedSet[] Of(IReadOnlyList<SynergyWeights> results)
    {
        var sets = new List<MatchedSet>();
        int[] left = [.. Enumerable.Range(0, results.Count)];
        while (left.Length > 0)
        {
            int[] core = WithCommonestMuscles(results, left);
            int template = TemplateAmong(results, core);
            int[] members = Near(results, left, template);
            sets.Add(new(results[template].Muscles, template, members, MatchesOf(results, members, template)));
            left = [.. left.Except(members)];
        }

        return [.. sets];
    }

    private static int[] WithCommonestMuscles(IReadOnlyList<SynergyWeights> results, int[] candidates)
    {
        var lists = new List<List<int>>();
        foreach (int index in candidates)
        {
            if (lists.Find(list => SharedShare(results[list[0]], results[index]) == 1) is { } same)
            {
                same.Add(index);
            }
            else
            {
                lists.Add([index]);
            }
        }

        return [.. lists.MaxBy(list => (list.Count, results[list[0]].Muscles.Count))!];
    }

    private static int TemplateAmong(IReadOnlyList<SynergyWeights> results, int[] core)
    {
        IReadOnlyList<string> muscles = results[core[0]].Muscles;
        Subject SubjectOf(int index) => new("", "", results[index].WithMuscles(muscles, "a result"));
        return core.Length == 1 ? core[0] : core[new Cohort([.. core.Select(SubjectOf)], Rule).TemplateIndex];
    }

    private static int[] Near(IReadOnlyList<SynergyWeights> results, int[] candidates, int template) =>
        [.. candidates.Where(i => i == template || SharedShare(results[template], results[i]) >= LeastSharedShare)];

    /// <summary>Where each of the first's muscles is in the second; −1 if nowhere, or if that is in doubt.</summary>
    private static int[] PlacesIn(SynergyWeights first, SynergyWeights second)
    {
        int[] places = [.. first.Muscles.Select(muscle => NameMatch.IndexOf(muscle, second.Muscles))];
        bool IsMutual(int place, int muscle) =>
            place >= 0 && NameMatch.IndexOf(second.Muscles[place], first.Muscles) == muscle;
        return [.. places.Select((place, muscle) => IsMutual(place, muscle) ? place : -1)];
    }

    private static double SharedShare(SynergyWeights first, SynergyWeights second) =>
        (double)PlacesIn(first, second).Count(place => place >= 0)
        / Math.Max(first.Muscles.Count, second.Muscles.Count);

    private static MatchedSynergy[][] MatchesOf(IReadOnlyList<SynergyWeights> results, int[] members, int template)
    {
        ILookup<int, MatchedSynergy> byTemplate = members
            .SelectMany(member => Aligned(results[template], results[member], member))
            .ToLookup(each => each.InTemplate, each => each.Match);
        return [.. Enumerable.Range(0, results[template].Rank).Select(synergy => byTemplate[synergy].ToArray())];
    }

    private static IEnumerable<(int InTemplate, MatchedSynergy Match)> Aligned(
        SynergyWeights template,
        SynergyWeights weights,
        int result
    )
    {
        int[] places = PlacesIn(template, weights);
        int[] shared = [.. Enumerable.Range(0, places.Length).Where(muscle => places[muscle] >= 0)];
        double[][] wanted = RowWise.Pick(RowWise.Units(template.Columns), shared);
        double[][] found = RowWise.Pick(weights.Columns, Vectors.Pick<int>(places, shared));
        foreach ((int first, int second, double cosine) in Alignment.Of(wanted, found, Rule))
        {
            int sign = Vectors.Dot(wanted[first], found[second]) < 0 ? -1 : 1;
            double[] scaled = Vectors.Scaled(Vectors.Unit(found[second]), sign * Vectors.Length(wanted[first]));
            double[] onTemplate = [.. places.Select(_ => double.NaN)];
            foreach ((int muscle, double weight) in shared.Zip(scaled))
            {
                onTemplate[muscle] = weight;
            }

            yield return (first, new(result, second, cosine, sign, onTemplate));
        }
    }
}
