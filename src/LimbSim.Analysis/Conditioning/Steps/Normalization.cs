namespace LimbSim.Analysis;

/// <summary>How each channel is scaled before it is factorised. Results undo it.</summary>
public enum Normalization
{
    /// <summary>Left as it is.</summary>
    None,

    /// <summary>Divided by its standard deviation.</summary>
    UnitVariance,

    /// <summary>Divided by its largest absolute value.</summary>
    Max,

    /// <summary>Moved and scaled to run from 0 to 1.</summary>
    MinMax,

    /// <summary>Divided by its mean absolute value.</summary>
    Mean,

    /// <summary>
    /// Divided by the largest, over tasks, of the median of the trials' maxima, which a few spikes do not move. With no
    /// trials it is the maximum.
    /// </summary>
    TaskMedianMax,
}
