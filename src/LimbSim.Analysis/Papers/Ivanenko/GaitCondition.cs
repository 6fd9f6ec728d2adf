namespace LimbSim.Analysis;

/// <summary>The factors of one speed and support.</summary>
/// <param name="Task">The speed.</param>
/// <param name="Condition">The support.</param>
/// <param name="Factors">In the same order as every other condition's.</param>
/// <param name="Reference">The label of the condition that the shifts are from.</param>
/// <param name="Shifts">Of each factor, from the same factor there.</param>
internal sealed record GaitCondition(
    string Task,
    string Condition,
    CycleFactors Factors,
    string Reference,
    PhaseShift[] Shifts
)
{
    public string Label => MeanCycle.LabelOf(Task, Condition) is { Length: > 0 } label ? label : "all cycles";

    /// <summary>The mean over the factors whose shift could be measured.</summary>
    public double ShiftPercent => ShiftsPercent.Mean;

    public Spread ShiftsPercent => Spread.Of(Shifts, shift => shift.Percent);

    /// <summary>The factors' mean correlation with the reference's, once aligned.</summary>
    public double Correlation => PhaseShift.MeanCorrelation(Shifts.Select(shift => shift.Correlation));
}
