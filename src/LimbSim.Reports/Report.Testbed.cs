namespace LimbSim.Reports;

public sealed partial class Report
{
    /// <summary>The page of <c>limbsim twin</c>: how far a result can be trusted.</summary>
    public static Report Of(Twin twin)
    {
        ArgumentNullException.ThrowIfNull(twin);
        return new(folder => TwinReport.Of(twin).Save(folder));
    }

    /// <summary>The page of <c>limbsim compare</c>: how alike some results are.</summary>
    public static Report Of(ResultComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        return new(folder => ComparisonReport.Of(comparison).Save(folder));
    }

    /// <summary>
    /// The page of <c>limbsim sweep</c>, and the same as a <c>README.md</c>: where each method breaks.
    /// </summary>
    public static Report Of(Sweep sweep)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        return new(folder => StudyReport.Of(sweep).Save(folder));
    }
}
