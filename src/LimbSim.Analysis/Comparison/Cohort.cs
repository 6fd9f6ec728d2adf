namespace LimbSim.Analysis;

/// <summary>
/// Hart and Giszter's comparison of many subjects: the matrix most like all the others is the template, and the rest
/// are aligned to it.
/// </summary>
internal sealed class Cohort
{
    public Cohort(IReadOnlyList<Subject> subjects, AlignmentRule rule)
    {
        Subjects = subjects;
        Rule = rule;
        double[] likeness = Workers.Map(subjects.Count, MeanLikenessToOthers);
        Rank = (int)Math.Ceiling(Stats.Median([.. subjects.Select(subject => (double)subject.Weights.Rank)]));

        // A matrix with too few columns would match well for that reason alone.
        IEnumerable<int> everyone = Enumerable.Range(0, subjects.Count);
        TemplateIndex = everyone.Where(i => subjects[i].Columns.Length >= Rank).MaxBy(i => likeness[i]);
        Aligned = [.. subjects.Select(AlignedToTemplate)];
        Groups = [.. everyone.GroupBy(i => subjects[i].Group).Select(group => GroupOf(group.Key, [.. group]))];
    }

    public IReadOnlyList<Subject> Subjects { get; }

    public AlignmentRule Rule { get; }

    public int TemplateIndex { get; }

    public double[][] Template => Subjects[TemplateIndex].Columns;

    /// <summary>The subjects' median rank, rounded up. The template's further components are the minor ones.</summary>
    public int Rank { get; }

    /// <summary>Each subject's columns, in the template's order; null where it has none to give.</summary>
    public double[]?[][] Aligned { get; }

    public CohortGroup[] Groups { get; }

    /// <summary>
    /// The inner products with one of the template's components, over a group's subjects other than the template
    /// itself.
    /// </summary>
    public double[] CorrelationsWithTemplate(CohortGroup group, int component)
    {
        double[][] columns = ColumnsOf(group.Members.Where(i => i != TemplateIndex), component);
        return [.. columns.Select(column => Vectors.Cosine(column, Template[component]))];
    }

    /// <summary>The mean over subjects and synergies, under either rule.</summary>
    public double MeanCorrelationWithTemplate(AlignmentRule rule)
    {
        IEnumerable<SynergyMatch> matches = AllBut(TemplateIndex)
            .SelectMany(subject => Alignment.Of(Template, subject.Columns, rule));
        return matches
            .Where(match => match.First < Rank)
            .Select(match => match.Cosine)
            .DefaultIfEmpty(double.NaN)
            .Average();
    }

    private static TestResult[] TestEachMuscle(double[][] columns, double[] minorWeights) =>
        [.. Vectors.Transpose(columns).Select(weights => Significance.StudentT(weights, minorWeights))];

    private IEnumerable<Subject> AllBut(int index) => Subjects.Where((_, i) => i != index);

    private double MeanLikenessToOthers(int index) => AllBut(index).Average(other => Likeness(Subjects[index], other));

    private double Likeness(Subject first, Subject second) =>
        Alignment.Of(first.Columns, second.Columns, Rule).Average(match => match.Cosine);

    /// <summary>A mixing matrix keeps its scale, which the tests need. Bare weights are taken at unit length.</summary>
    private double[]?[] AlignedToTemplate(Subject subject) =>
        Alignment.Onto(Template, subject.Mixing ?? RowWise.Units(subject.Columns), Rule);

    /// <summary>The columns that were aligned to one component, from those of the members that have one.</summary>
    private double[][] ColumnsOf(IEnumerable<int> members, int component) =>
        [.. members.Select(i => Aligned[i][component]).OfType<double[]>()];

    private CohortGroup GroupOf(string name, int[] members)
    {
        double[][][] bySynergy = [.. Enumerable.Range(0, Rank).Select(synergy => ColumnsOf(members, synergy))];
        double[][] meanWeights = [.. bySynergy.Select(MeanOf)];
        double[] minorWeights = MinorWeightsOf(members);
        TestResult[][]? tests =
            minorWeights.Length > 0 ? [.. bySynergy.Select(columns => TestEachMuscle(columns, minorWeights))] : null;
        return new(name, members, meanWeights, tests);
    }

    private double[] MeanOf(double[][] columns) =>
        columns.Length > 0
            ? [.. Vectors.Transpose(columns).Select(weights => weights.Average())]
            : new double[Template[0].Length];

    /// <summary>Every weight of every minor component, pooled.</summary>
    private double[] MinorWeightsOf(int[] members)
    {
        IEnumerable<int> withMixing = members.Where(i => Subjects[i].Mixing is not null);
        return RowWise.Joined(withMixing.SelectMany(i => Aligned[i].Skip(Rank)).OfType<double[]>());
    }
}
