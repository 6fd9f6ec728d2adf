namespace LimbSim.Analysis;

/// <summary>What Infomax assumes about the distribution of each source.</summary>
public enum IcaDensity
{
    /// <summary>A hyperbolic density with one long tail, which suits pulse trains.</summary>
    Skewed,

    /// <summary>The symmetric logistic density of Bell and Sejnowski.</summary>
    Logistic,

    /// <summary>Symmetric, with heavy or light tails chosen for each source.</summary>
    Extended,
}

/// <summary>Where ICA looks for its components.</summary>
public enum IcaSpace
{
    /// <summary>In the leading principal components, as many as the rank.</summary>
    Principal,

    /// <summary>In all the channels; the components that project the most variance are kept.</summary>
    Full,
}
