namespace LimbSim.Analysis;

/// <summary>How factor analysis turns its factors, which the likelihood leaves free.</summary>
public enum FactorRotation
{
    /// <summary>Uncorrelated factors, each with a few large loadings.</summary>
    Varimax,

    /// <summary>Likewise, but the factors may be correlated.</summary>
    Promax,
}
