namespace LimbSim.Analysis;

/// <summary>Whether drives are made of bursts, and of one width.</summary>
public enum BurstVerdict
{
    /// <summary>
    /// Bursts explain the drives no better than they explain smooth random signals, or they are a steady rhythm,
    /// so their width is no evidence of a burst generator. <see cref="BurstReason"/> says which.
    /// </summary>
    None,

    /// <summary>The drives are made of bursts, whose widths differ.</summary>
    Variable,

    /// <summary>The drives are made of bursts of about one width.</summary>
    Fixed,
}
