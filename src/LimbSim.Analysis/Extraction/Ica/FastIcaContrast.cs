namespace LimbSim.Analysis;

/// <summary>What FastICA maximises.</summary>
public enum FastIcaContrast
{
    /// <summary>The usual symmetric contrast. It can stall on pulse trains, whose kurtosis may be near zero.</summary>
    LogCosh,

    /// <summary>The third moment, which suits pulse trains and is blind to symmetric sources.</summary>
    Skewness,
}
