namespace LimbSim.Reports;

/// <summary>Words the temporal and synchronous analyses of a session's mean transitions.</summary>
internal static class KleinBretelerFinding
{
    public static RecipeFinding Of(SpellingResult found)
    {
        var bursts = new Table(
            ["Muscle in PCa", "Burst, % of transition", "Sine's onset, %", "Its half wave, %", "Its R²"],
            [.. found.Bursts.Select(Row)]
        );
        return new(
            "Synergies that unfold in time",
            [Finding(found), HowReached(found)],
            [bursts],
            [.. Exhibits(found)]
        );
    }

    private static string Finding(SpellingResult found)
    {
        string PercentIn(int component) => Percent(found.Axes.Shares[component]);

        int main = found.Regrouped[0];
        int other = found.Regrouped[1];
        string order = Wording.List(found.Bursts.Select(burst => burst.Muscle));
        string users = Invariant($"{found.Axes.PositiveCount(main)} of the {found.Transitions.Count} transitions");
        return Invariant(
            $"The main temporal synergy, PCa, holds {PercentIn(main)}% of the variance, and {users} use it with a "
                + $"positive coefficient. Its bursts come in the order {order}. "
                + $"PCb holds {PercentIn(other)}%, and is positive in {found.Axes.PositiveCount(other)}."
        );
    }

    private static string HowReached(SpellingResult found)
    {
        int number = found.Axes.MainIndex + 1;
        string synchronous = Wording.Count(found.Synchronous.Drives.Length, "synchronous component");
        return Invariant(
            $"PCa is whichever of the first two components has more positive coefficients: here PC{number}. "
                + $"Beside it, {synchronous} hold {Percent(found.SynchronousR2)}% of the variance about each muscle's "
                + $"mean. The first one's time course correlates at {found.Likeness(0):F2} between transitions, "
                + $"on average."
        );
    }

    private static IEnumerable<Exhibit> Exhibits(SpellingResult found)
    {
        SpellingResult[] subjects = [found];
        yield return SpellingExhibits.Main(found.Main);
        yield return SpellingExhibits.SineCorrelations(subjects);
        yield return SpellingExhibits.Coefficients(subjects);
        if (found.Blocks.Length > 1)
        {
            yield return SpellingExhibits.Practice(subjects);
        }

        yield return SpellingExhibits.Synchronous(found);
        yield return SpellingExhibits.SynchronousWeights(subjects);
    }

    private static string[] Row(MuscleBurst burst)
    {
        SineFit sine = burst.Sine;
        return
        [
            burst.Muscle,
            Percent(burst.Time),
            Percent(sine.Onset),
            Percent(sine.HalfWave),
            Invariant($"{sine.R2:F2}"),
        ];
    }

    private static string Percent(double share) => Invariant($"{100 * share:F0}");
}
