namespace LimbSim.Analysis;

/// <summary>A test's statistic and its p value; both are NaN if there are too few data.</summary>
internal readonly record struct TestResult(double Statistic, double P)
{
    public const double Level = 0.05;

    public static TestResult Impossible => new(double.NaN, double.NaN);

    public bool IsSignificant => P < Level;
}
