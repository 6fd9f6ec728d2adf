namespace LimbSim.Analysis;

/// <summary>The built-in methods, each made from the analysis settings and a seed.</summary>
internal static class ExtractionMethods
{
    public static Catalogue<Func<AnalysisSettings, long, IExtractionMethod>> Catalogue { get; } =
        new(
            "method",
            ("nmf", "Non-negative matrix factorisation by least squares, the best of several seeded starts", Nmf.From),
            ("nmf-gamma", "NMF for noise that grows with the signal, with a baseline for each muscle", NmfGamma.From),
            ("pulse", "Synergies and their pulses fitted together; nmf-gamma where there are no pulses", PulseFit.From),
            (
                "infomax",
                "Bell-Sejnowski independent component analysis, with a skew-aware density by default",
                Infomax.From
            ),
            (
                "fastica",
                "Symmetric fixed-point independent component analysis, with the log cosh contrast by default",
                FastIca.From
            ),
            ("pca", "Principal components of the covariance", (_, _) => new Pca()),
            ("varimax", "Principal components of the correlations, rotated by varimax", (_, _) => new Varimax()),
            ("temporal-pca", "Principal components across movements, each a waveform for every muscle", (_, _) =>
                new TemporalPca()
            )
        );

    public static void CheckRank(Envelopes envelopes, int rank)
    {
        ArgumentNullException.ThrowIfNull(envelopes);
        int most = Math.Min(envelopes.MuscleCount, envelopes.SampleCount);
        if (rank < 1 || rank > most)
        {
            string limit =
                most == envelopes.MuscleCount ? Wording.Count(most, "usable channel") : Wording.Count(most, "sample");
            throw InputException.ForKey(
                "analysis.rank",
                $"is {rank}, and {envelopes.Data.Source} has {limit}. Give a rank from 1 to {most}, or a rule such as auto."
            );
        }
    }
}
