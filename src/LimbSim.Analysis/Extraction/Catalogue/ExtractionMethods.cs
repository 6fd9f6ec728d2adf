using MethodFactory = System.Func<LimbSim.Analysis.AnalysisSettings, long, LimbSim.Analysis.IExtractionMethod>;

namespace LimbSim.Analysis;

/// <summary>The built-in methods, each made from the analysis settings and a seed.</summary>
internal static class ExtractionMethods
{
    public static Catalogue<MethodFactory> Catalogue { get; } = new("method", [.. Entries()]);

    private static IEnumerable<(string Name, string Summary, MethodFactory Make)> Entries()
    {
        yield return (
            "nmf",
            "Non-negative matrix factorisation by least squares, the best of several seeded starts",
            Nmf.From
        );
        yield return (
            "nmf-gamma",
            "NMF for noise that grows with the signal, with a baseline for each muscle",
            NmfGamma.From
        );
        yield return (
            "pulse",
            "Synergies and their pulses fitted together; nmf-gamma where there are no pulses",
            PulseFit.From
        );
        yield return (
            "infomax",
            "Bell-Sejnowski independent component analysis, with a skew-aware density by default",
            Infomax.From
        );
        yield return (
            "fastica",
            "Symmetric fixed-point independent component analysis, with the log cosh contrast by default",
            FastIca.From
        );
        yield return ("pca", "Principal components of the covariance", (_, _) => new Pca());
        yield return ("varimax", "Principal components of the correlations, rotated by varimax", (_, _) =>
            new Varimax()
        );
        yield return (
            "factor-analysis",
            "Maximum-likelihood factors, with a variance of its own for each muscle",
            FactorAnalysis.From
        );
        yield return (
            "mixed-matrix",
            "NMF of muscles together with signed torques or kinematics (--signed)",
            MixedMatrix.From
        );
        yield return (
            "time-varying",
            "Waveforms for every muscle, scaled and shifted in each trial (--synergy-ms)",
            TimeVarying.From
        );
        yield return (
            "space-by-time",
            "Spatial and temporal modules, with coefficients for each trial (--temporal-rank)",
            SpaceByTime.From
        );
        yield return (
            "temporal-pca",
            "Principal components across movements, each a waveform for every muscle",
            (_, _) => new TemporalPca()
        );
    }
}
