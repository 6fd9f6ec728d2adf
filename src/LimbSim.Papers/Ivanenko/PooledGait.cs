namespace LimbSim.Papers;

/// <summary>One cohort's factors at each speed and support, held against what was planted.</summary>
internal sealed record PooledGait(GaitSettings Planted, GaitFactors Found)
{
    public GaitCondition Slowest => Found.BySpeed[0];

    public double MeanFactorCount => Found.Conditions.Average(condition => FiveFactors.Counted(condition.Factors));

    public double MeanVariancePercent => 100 * Found.BySpeed.Average(speed => speed.Factors.Shares.Sum());

    public double WorstShiftErrorPercent => Found.Conditions.Max(WorstShiftErrorPercentIn);

    public double LowestSupportCorrelation => Found.BySupport.Min(support => support.Correlation);

    public double LowestKmo => Found.Conditions.Min(condition => condition.Factors.Adequacy.Kmo);

    /// <summary>At the highest speed, where no shift is planted.</summary>
    public double WorstPeakErrorPercent =>
        Found
            .BySpeed[^1]
            .Factors.PeaksPercent.Zip(Planted.PeaksPercent, (found, known) => Math.Abs(found - known))
            .Max();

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
