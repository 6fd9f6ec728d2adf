namespace LimbSim.Validation;

/// <summary>The warnings that go with a twin's figures wherever they are written.</summary>
internal static class TwinWarnings
{
    private const double MostScatterRatio = 1.5;
    private const double MostDistanceRatio = 2;
    private const double NegligibleDistanceDeg = 2;
    private const double MostR2Difference = 0.05;
    private const int LeastBlocks = 10;

    /// <summary>Those that hold for every twin.</summary>
    public static IReadOnlyList<string> Assumptions { get; } =
    [
        "The body has exactly as many synergies as the result, with constant, non-negative weights. "
            + "The twin cannot show that it has any.",
        "The true synergies are near those of a fit to your record. "
            + "A fault that every fit shares, such as one muscle's own activity taken for a synergy, is not counted.",
        "What they leave belongs to each muscle alone, and could as well have come at another moment. "
            + "Further small synergies would make the rank less certain than the twin says.",
        "Each electrode sees its own muscle, with a steady gain. "
            + "Cross-talk is taken for part of the synergies, so its error is not counted.",
    ];

    /// <summary>Those that one twin's own numbers call for.</summary>
    public static IEnumerable<string> Of(TwinChecks checks)
    {
        if (checks.Halves is { Passes: false } halves)
        {
            string verdict = halves.Ratio > 1 ? "too hopeful" : "too cautious";
            yield return Invariant(
                $"The twin fails its check: the halves of your record are {halves.RealDeg:F1}° apart, "
                    + $"and it predicts {halves.PredictedDeg.Value:F1}°. Its other figures may be {verdict}."
            );
        }

        if (checks.ScatterDeg > MostScatterRatio * checks.ExpectedDeg)
        {
            yield return Invariant(
                $"Resampling the real record moves the weights by {checks.ScatterDeg:F1}°, "
                    + $"more than the twin's {checks.ExpectedDeg:F1}°. Trust the larger figure."
            );
        }

        if (checks.DistanceDeg > Math.Max(MostDistanceRatio * checks.ExpectedDeg, NegligibleDistanceDeg))
        {
            yield return Invariant(
                $"Your weights are {checks.DistanceDeg:F1}° from the twin's, more than its own replicates are. "
                    + $"The error may be that large."
            );
        }

        if (Math.Abs(checks.RealR2 - checks.TwinR2) > MostR2Difference)
        {
            yield return Invariant(
                $"The twin is fitted with an R² of {checks.TwinR2:F2}, and the real data with {checks.RealR2:F2}, "
                    + $"so it is a poor likeness. Take its figures as rough."
            );
        }

        if (checks.Blocks < LeastBlocks)
        {
            yield return Invariant(
                $"The bootstrap has only {Wording.Count(checks.Blocks, "block")} to draw from, "
                    + $"so its intervals are too narrow. Record at least {LeastBlocks} cycles or trials, or 20 s."
            );
        }
    }
}

/// <summary>The numbers by which a twin is checked.</summary>
/// <param name="ExpectedDeg">The mean angle of its replicates from its truth.</param>
/// <param name="ScatterDeg">That of the bootstrap's weights from the result's.</param>
/// <param name="DistanceDeg">That of the result's weights from the twin's truth.</param>
/// <param name="RealR2">Of the result's method on the real envelopes.</param>
/// <param name="TwinR2">Likewise on the twin's.</param>
/// <param name="Blocks">That the bootstrap draws from.</param>
/// <param name="Halves">Null if the record cannot be halved.</param>
internal sealed record TwinChecks(
    double ExpectedDeg,
    double ScatterDeg,
    double DistanceDeg,
    double RealR2,
    double TwinR2,
    int Blocks,
    HalvesCheck? Halves = null
);
