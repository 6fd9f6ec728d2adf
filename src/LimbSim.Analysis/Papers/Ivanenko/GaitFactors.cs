using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Analysis;

/// <summary>
/// The paper's comparisons across speed and support. Labels are ordered by the first number in them, and else as they
/// come.
/// </summary>
/// <param name="Conditions">
/// In order of support, then of speed. Cycles with the same labels, such as several subjects', are pooled.
/// </param>
/// <param name="Pooled">Of every cycle with the least support.</param>
internal sealed partial record GaitFactors(GaitCondition[] Conditions, CycleFactors Pooled)
{
    /// <summary>The conditions with the least support. Shifts are from the last, the fastest.</summary>
    public GaitCondition[] BySpeed => [.. Conditions.Where(each => each.Condition == Conditions[0].Condition)];

    /// <summary>The conditions of the speed that has most. Shifts are from the first, the least supported.</summary>
    public GaitCondition[] BySupport
    {
        get
        {
            GaitCondition[] levels = [.. Conditions.GroupBy(each => each.Task).MaxBy(speed => speed.Count())!];
            GaitCondition first = levels[0];
            PhaseShift[] fromItself = ShiftsBetween(first.Factors, first.Factors);
            return [first with { Reference = first.Label, Shifts = fromItself }, .. levels[1..]];
        }
    }

    public static GaitFactors Of(IReadOnlyList<MeanCycle> cycles, int count, double leastEigenvalue)
    {
        MeanCycle[][] groups = GroupedInOrder(cycles);
        MeanCycle[] firsts = [.. groups.Select(group => group[0])];
        string leastSupport = firsts[0].Condition;
        int fastest = Array.FindLastIndex(firsts, cycle => cycle.Condition == leastSupport);
        CycleFactors[] own = Workers.Map(groups.Length, i => CycleFactors.Of(groups[i], count, leastEigenvalue));
        CycleFactors[] matched = [.. own.Select(factors => factors.MatchedTo(own[fastest]))];

        var conditions = new GaitCondition[groups.Length];
        foreach ((int i, MeanCycle cycle) in firsts.Index())
        {
            // A speed's least supported condition is held against the fastest, and its others against that one.
            int leastSupported = Array.FindIndex(firsts, other => other.Task == cycle.Task);
            int reference = leastSupported == i ? fastest : leastSupported;
            PhaseShift[] shifts = ShiftsBetween(matched[reference], matched[i]);
            conditions[i] = new(cycle.Task, cycle.Condition, matched[i], firsts[reference].Label, shifts);
        }

        MeanCycle[] toPool = [.. cycles.Where(cycle => cycle.Condition == leastSupport)];
        return new(conditions, CycleFactors.Of(toPool, count, leastEigenvalue));
    }

    private static MeanCycle[][] GroupedInOrder(IReadOnlyList<MeanCycle> cycles)
    {
        IEnumerable<MeanCycle[]> groups = cycles.GroupBy(
            cycle => (cycle.Task, cycle.Condition),
            (_, alike) => alike.ToArray()
        );
        return [.. groups.OrderBy(group => NumberIn(group[0].Condition)).ThenBy(group => NumberIn(group[0].Task))];
    }

    private static PhaseShift[] ShiftsBetween(CycleFactors reference, CycleFactors other) =>
        [.. reference.Scores.Zip(other.Scores, PhaseShift.Of)];

    private static double NumberIn(string label) =>
        Number().Match(label) is { Success: true } match
            ? double.Parse(match.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
            : 0;

    [GeneratedRegex("[0-9]+([.,][0-9]+)?")]
    private static partial Regex Number();
}
