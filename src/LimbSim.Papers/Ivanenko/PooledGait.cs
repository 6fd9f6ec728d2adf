namespace LimbSim.Papers;

/// <summary>One cohort's factors, held against what was planted.</summary>
/// <param name="Planted">The bursts and their shifts.</param>
/// <param name="Muscles">Their names.</param>
/// <param name="Found">With the subjects pooled at each speed and support.</param>
/// <param name="Subjects">Each alone, with the speeds pooled.</param>
internal sealed record PooledGait(
    GaitSettings Planted,
    IReadOnlyList<string> Muscles,
    GaitFactors Found,
    SubjectGait[] Subjects
)
{
    public GaitCondition Slowest => Found.BySpeed[0];

    public double WorstShiftErrorPercent => Found.Conditions.Max(WorstShiftErrorPercentIn);

    public double LowestSupportCorrelation => Found.BySupport.Min(support => support.Correlation);

    /// <summary>At the highest speed, where no shift is planted.</summary>
    public double WorstPeakErrorPercent =>
        Found
            .BySpeed[^1]
            .Factors.PeaksPercent.Zip(Planted.PeaksPercent, (found, known) => Math.Abs(found - known))
            .Max();

    /// <summary><paramref name="subjects"/> holds each one's mean cycles, the unsupported ones first.</summary>
    public static PooledGait Of(GaitSettings planted, IReadOnlyList<string> muscles, MeanCycle[][] subjects)
    {
        GaitFactors found = FiveFactors.ByCondition([.. subjects.SelectMany(cycles => cycles)]);
        CycleFactors fastest = found.BySpeed[^1].Factors;
        return new(planted, muscles, found, [.. subjects.Select(cycles => SubjectGait.Of(cycles, fastest))]);
    }

    public double MeanOverConditions(Func<CycleFactors, double> measure) =>
        Spread.Of(Found.Conditions, condition => measure(condition.Factors)).Mean;

    public double MeanOverSubjects(Func<CycleFactors, double> measure) =>
        Spread.Of(Subjects, subject => measure(subject.Factors)).Mean;

    /// <summary>The planted delay of a condition from its reference.</summary>
    public double PlantedShiftPercent(GaitCondition condition)
    {
        Dictionary<string, double> shifts = Bout.All(Planted, 0)
            .ToDictionary(bout => MeanCycle.LabelOf(bout.Task, bout.Condition), bout => bout.ShiftPercent);
        return shifts[condition.Label] - shifts[condition.Reference];
    }

    private double WorstShiftErrorPercentIn(GaitCondition condition)
    {
        double plantedPercent = PlantedShiftPercent(condition);
        return condition.Shifts.Max(shift => Math.Abs(shift.Percent - plantedPercent));
    }
}
