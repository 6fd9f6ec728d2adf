namespace LimbSim.Papers;

/// <summary>How well the principal and the varimax loadings fall into clusters.</summary>
/// <param name="PrincipalRepairedPercent">Movements that had two principal components in one cluster.</param>
/// <param name="ExtraVarimaxRepairs">How many more such movements there were with varimax.</param>
/// <param name="VarimaxOverPrincipal">The ratio of their mean distances from the clusters' means.</param>
/// <param name="Planned">The planned comparison of those distances.</param>
/// <param name="ErrorDof">Its degrees of freedom for error.</param>
/// <param name="LooserThanFirst">Clusters that Scheffé's test finds more dispersed than PC1's.</param>
internal sealed record LoadingDispersion(
    double PrincipalRepairedPercent,
    int ExtraVarimaxRepairs,
    double VarimaxOverPrincipal,
    TestResult Planned,
    double ErrorDof,
    int LooserThanFirst
)
{
    public static LoadingDispersion Of(MovementAnalysis analysis)
    {
        int repaired = analysis.Principal.RepairedCount;
        double repairedPercent = 100.0 * repaired / analysis.Movements.Length;
        int extraRepairs = analysis.Varimax.RepairedCount - repaired;

        double[] principal = MeanDistances(analysis.Principal);
        double[] varimax = MeanDistances(analysis.Varimax);
        double[] all = [.. principal, .. varimax];
        Anova anova = analysis.Dispersion;
        int looser = Enumerable
            .Range(1, all.Length - 1)
            .Count(other => all[other] > all[0] && anova.Scheffe(0, other).IsSignificant);
        return new(
            repairedPercent,
            extraRepairs,
            varimax.Sum() / principal.Sum(),
            analysis.PrincipalAgainstVarimax,
            anova.ErrorDof,
            looser
        );
    }

    private static double[] MeanDistances(LoadingClusters clusters) =>
        [.. clusters.Distances.Select(distances => distances.Average())];
}
