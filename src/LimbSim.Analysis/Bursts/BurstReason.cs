namespace LimbSim.Analysis;

/// <summary>Why drives were given their <see cref="BurstVerdict"/>.</summary>
public enum BurstReason
{
    /// <summary>There are too few bursts to judge, or they are too near the sampling step, or have no times.</summary>
    TooFew,

    /// <summary>The bursts do not stand out from the bumps of random signals with the same spectrum.</summary>
    LikeNoise,

    /// <summary>The bursts come in a steady rhythm, which would give them one width whatever made them.</summary>
    SteadyRhythm,

    /// <summary>Bursts explain the drives well, but only if each has its own width.</summary>
    WidthsDiffer,

    /// <summary>Bursts of one width, at irregular times, explain the drives well.</summary>
    OneWidth,

    /// <summary>The model builds its drives from a few fixed forms, so their bursts would be alike in any data.</summary>
    FixedByModel,
}
