namespace LimbSim.Analysis;

/// <summary>One group of a cohort, in the template's order of components.</summary>
/// <param name="Name">The group's name.</param>
/// <param name="Members">Its subjects' indices in the cohort.</param>
/// <param name="MeanWeights">The mean of each synergy's aligned weights.</param>
/// <param name="Tests">For each synergy and muscle, its weights against those of the minor components; null if there are none.</param>
internal sealed record CohortGroup(string Name, int[] Members, double[][] MeanWeights, TestResult[][]? Tests)
{
    /// <summary>The muscles whose weight in a synergy is significantly above those of the minor components.</summary>
    public IEnumerable<int> SignificantMuscles(int synergy) =>
        Tests is null
            ? []
            : Enumerable
                .Range(0, Tests[synergy].Length)
                .Where(muscle => Tests[synergy][muscle] is { IsSignificant: true, Statistic: > 0 });
}

/// <summary>Hart and Giszter's comparison of many subjects: the matrix most like all the others is the template, and the rest are aligned to it.</summary>
internal sealed class Cohort
{
    public Cohort(IReadOnlyList<Subject> subjects, AlignmentRule rule)
    {
        (Subjects, Rule) = (subjects, rule);
        double[] likeness = Workers.Map(subjects.Count, i =>
            subjects
                .Where((_, j) => j != i)
                .Average(other => Alignment.Of(subjects[i].Columns, other.Columns, rule).Average(match => match.Cosine))
        );

        // A matrix with too few columns would match well for that reason alone.
        int usualRank = (int)Math.Ceiling(Stats.Median([.. subjects.Select(subject => (double)subject.Weights.Rank)]));
        TemplateIndex = Enumerable
            .Range(0, subjects.Count)
            .Where(i => subjects[i].Columns.Length >= usualRank)
            .MaxBy(i => likeness[i]);
        Rank = usualRank;
        Aligned =
        [
            .. subjects.Select(subject =>
                Alignment.Onto(
                    Template,
                    subject.Mixing ?? [.. subject.Columns.Select(column => Vectors.Unit(column))],
                    rule
                )
            ),
        ];
        Groups =
        [
            .. Enumerable
                .Range(0, subjects.Count)
                .GroupBy(i => subjects[i].Group)
                .Select(group => GroupOf(group.Key, [.. group])),
        ];
    }

    public IReadOnlyList<Subject> Subjects { get; }

    public AlignmentRule Rule { get; }

    public int TemplateIndex { get; }

    public double[][] Template => Subjects[TemplateIndex].Columns;

    /// <summary>The subjects' median rank. The template's further components are the minor ones.</summary>
    public int Rank { get; }

    /// <summary>Each subject's columns, in the template's order.</summary>
    public double[]?[][] Aligned { get; }

    public CohortGroup[] Groups { get; }

    /// <summary>The inner products with one of the template's components, over a group's subjects other than the template itself.</summary>
    public double[] CorrelationsWithTemplate(CohortGroup group, int component) =>
        [
            .. group
                .Members.Where(i => i != TemplateIndex)
                .Select(i => Aligned[i][component])
                .OfType<double[]>()
                .Select(column => Vectors.Cosine(column, Template[component])),
        ];

    /// <summary>The mean over subjects and synergies, under either rule.</summary>
    public double MeanCorrelationWithTemplate(AlignmentRule rule) =>
        Subjects
            .Where((_, i) => i != TemplateIndex)
            .SelectMany(subject => Alignment.Of(Template, subject.Columns, rule))
            .Where(match => match.First < Rank)
            .Select(match => match.Cosine)
            .DefaultIfEmpty(double.NaN)
            .Average();

    private CohortGroup GroupOf(string name, int[] members)
    {
        double[][][] bySynergy =
        [
            .. Enumerable
                .Range(0, Rank)
                .Select(synergy => members.Select(i => Aligned[i][synergy]).OfType<double[]>().ToArray()),
        ];
        double[] minor =
        [
            .. members
                .Where(i => Subjects[i].Mixing is not null)
                .SelectMany(i => Aligned[i].Skip(Rank))
                .SelectMany(column => column ?? []),
        ];
        return new(
            name,
            members,
            [
                .. bySynergy.Select(columns =>
                    columns.Length > 0
                        ? [.. Vectors.Transpose(columns).Select(weights => weights.Average())]
                        : new double[Template[0].Length]
                ),
            ],
            minor.Length > 0
                ?
                [
                    .. bySynergy.Select(columns =>
                        Vectors.Transpose(columns).Select(weights => Significance.StudentT(weights, minor)).ToArray()
                    ),
                ]
                : null
        );
    }
}
