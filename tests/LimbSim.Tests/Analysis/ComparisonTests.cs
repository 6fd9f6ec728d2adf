namespace LimbSim.Tests;

/// <summary>Comparisons of weights whose angles are known.</summary>
public class ComparisonTests
{
    private static readonly double[] X = [1, 0, 0];
    private static readonly double[] Y = [0, 1, 0];
    private static readonly double[] Z = [0, 0, 1];

    [Test]
    public void A_reversed_synergy_is_paired_with_its_like_and_turned_back([Values(0, 1)] int rule)
    {
        double[][] columns = [InPlane(60), InPlane(180)];
        double[][] aligned = Alignment.Onto([X, Y], columns, (AlignmentRule)rule);
        Assert.That(aligned, Is.EqualTo(new[] { X, InPlane(60) }).Within(1e-12));
        Assert.That(Alignment.Of([X], columns, (AlignmentRule)rule)[0], Is.EqualTo(new SynergyMatch(0, 1, 1)));
    }

    [TestCase(15, false)]
    [TestCase(25, true)]
    public void A_sum_is_a_blend_only_if_it_clearly_beats_its_larger_part(double angleDeg, bool isBlend)
    {
        // Both parts count at either angle. The sum is exact, and the larger part's cosine is 0.97 or 0.91.
        Assert.That(Blend.In([InPlane(angleDeg)], [X, Y]), Has.Length.EqualTo(isBlend ? 1 : 0));
    }

    [Test]
    public void Two_synergies_that_become_one_have_merged_and_not_split()
    {
        var pair = new PairComparison(Subject("before", X, Y), Subject("after", InPlane(45)), seed: 1);
        Assert.That(pair.Merged.Single().Coefficients, Is.All.EqualTo(Math.Sqrt(0.5)).Within(1e-9));
        Assert.That(pair.Split, Is.Empty);
    }

    [Test]
    public void The_threshold_is_the_cosine_that_noise_seldom_goes_below()
    {
        // Noise of 0.1 moves a unit vector in three muscles sideways by 0.1 χ₂, whose 97.5th percentile is known.
        double sideways = 0.1 * Math.Sqrt(-2 * Math.Log(0.025));
        double expected = Math.Cos(Math.Atan(sideways));
        Assert.That(SubspaceThreshold.Of([X], [Y], seed: 1), Is.EqualTo(expected).Within(0.008));
    }

    [Test]
    public void The_template_is_the_subject_most_like_the_others_and_is_not_compared_with_itself()
    {
        Cohort cohort = CohortOf(Subject("a", InPlane(0)), Subject("b", InPlane(20)), Subject("c", InPlane(50)));
        double[] expected = [CosDeg(20), CosDeg(30)];
        Assert.That(cohort.TemplateIndex, Is.EqualTo(1));
        Assert.That(cohort.CorrelationsWithTemplate(cohort.Groups[0], 0), Is.EqualTo(expected).Within(1e-12));
    }

    [Test]
    public void A_subject_with_too_few_synergies_cannot_be_the_template()
    {
        Cohort cohort = CohortOf(Subject("few", X), Subject("b", X, Y), Subject("c", X, Z));
        Assert.That(cohort.Rank, Is.EqualTo(2));
        Assert.That(cohort.TemplateIndex, Is.EqualTo(1));
    }

    [Test]
    public void Minor_components_do_not_count_in_the_mean_correlation()
    {
        Subject first = Subject("a", X) with { Mixing = [X, Z] };
        Subject second = Subject("b", InPlane(30)) with { Mixing = [InPlane(30), Z] };
        double mean = CohortOf(first, second).MeanCorrelationWithTemplate(AlignmentRule.Optimal);
        Assert.That(mean, Is.EqualTo(CosDeg(30)).Within(1e-12));
    }

    [Test]
    public void A_muscle_is_significant_only_if_it_lies_above_the_minor_components()
    {
        TestResult[] tests = [new(-5, 0.001), new(5, 0.001), new(1, 0.3)];
        var group = new CohortGroup("all", [], [], [tests]);
        Assert.That(group.SignificantMuscles(0), Is.EqualTo(new[] { 1 }));
    }

    [Test]
    public void Synergies_are_clustered_by_the_minkowski_distance_of_power_three()
    {
        // At unit length, the first is 0.43 from the middle one and the last 0.47; by power three, 0.41 and 0.39.
        double[] first = [2, 1, 1];
        double[] middle = [3, 2, 0];
        double[] last = [2, 3, 1];
        Subject[] subjects = [Subject("first", first), Subject("middle", middle), Subject("last", last)];
        SynergyCluster largest = SynergyCluster.Of(subjects, count: 2)[0];
        Assert.That(largest.Members.Select(member => member.Subject.Name), Is.EqualTo(new[] { "middle", "last" }));
    }

    private static double CosDeg(double angleDeg) => double.CosPi(angleDeg / 180);

    /// <summary>The unit vector at this angle from <see cref="X"/> towards <see cref="Y"/>.</summary>
    private static double[] InPlane(double angleDeg) => [CosDeg(angleDeg), double.SinPi(angleDeg / 180), 0];

    private static Subject Subject(string name, params double[][] synergies) =>
        new(name, "all", SynergyWeights.From(Synthetic.Names(synergies[0].Length), synergies));

    private static Cohort CohortOf(params Subject[] subjects) => new(subjects, AlignmentRule.Optimal);
}
