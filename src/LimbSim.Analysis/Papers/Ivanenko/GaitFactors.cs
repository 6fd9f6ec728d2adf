using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Analysis;

/// <summary>The factors of one speed and support, with each one's shift from the same factor of the condition named <paramref name="Reference"/>.</summary>
internal sealed record GaitCondition(
    string Task,
    string Condition,
    CycleFactors Factors,
    string Reference,
    PhaseShift[] Shifts
)
{
    public string Label => MeanCycle.LabelOf(Task, Condition) is { Length: > 0 } label ? label : "all cycles";

    public double ShiftPercent =>
        Shifts.Select(shift => shift.Percent).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    public double Correlation => PhaseShift.MeanCorrelation(Shifts.Select(shift => shift.Correlation));
}

/// <summary>The paper's comparisons across speed and support. Labels are ordered by the first number in them, and else as they come.</summary>
/// <param name="Conditions">In order of support, then of speed. Cycles with the same labels, such as several subjects', are pooled.</param>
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
            return
            [
                first with
                {
                    Reference = first.Label,
                    Shifts = [.. first.Factors.Scores.Select(score => PhaseShift.Of(score, score))],
                },
                .. levels[1..],
            ];
        }
    }

    public static GaitFactors Of(IReadOnlyList<MeanCycle> cycles, int count, double leastEigenvalue)
    {
        MeanCycle[][] groups =
        [
            .. cycles
                .GroupBy(cycle => (cycle.Task, cycle.Condition))
                .OrderBy(group => NumberIn(group.Key.Condition))
                .ThenBy(group => NumberIn(group.Key.Task))
                .Select(group => group.ToArray()),
        ];
        CycleFactors[] own = Workers.Map(groups.Length, i => CycleFactors.Of(groups[i], count, leastEigenvalue));
        string unsupported = groups[0][0].Condition;
        int fastest = Array.FindLastIndex(groups, group => group[0].Condition == unsupported);
        CycleFactors[] matched = [.. own.Select(factors => factors.MatchedTo(own[fastest]))];
        GaitCondition[] conditions =
        [
            .. groups.Select(
                (group, i) =>
                {
                    (string task, string condition, _) = group[0];
                    int sameSpeed = Array.FindIndex(groups, other => other[0].Task == task),
                        reference = sameSpeed == i ? fastest : sameSpeed;
                    return new GaitCondition(
                        task,
                        condition,
                        matched[i],
                        MeanCycle.LabelOf(groups[reference][0].Task, groups[reference][0].Condition),
                        [.. matched[reference].Scores.Zip(matched[i].Scores, PhaseShift.Of)]
                    );
                }
            ),
        ];
        return new(
            conditions,
            CycleFactors.Of([.. cycles.Where(cycle => cycle.Condition == unsupported)], count, leastEigenvalue)
        );
    }

    private static double NumberIn(string label) =>
        Number().Match(label) is { Success: true } match
            ? double.Parse(match.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
            : 0;

    [GeneratedRegex("[0-9]+([.,][0-9]+)?")]
    private static partial Regex Number();
}
