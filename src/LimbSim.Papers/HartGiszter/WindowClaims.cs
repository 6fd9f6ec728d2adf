namespace LimbSim.Papers;

/// <summary>The paper's claims about its ICA and its RMS window, which it gives in points at 2 kHz.</summary>
internal static class WindowClaims
{
    public const double PaperWindowMs = 40 * MsPerPoint;

    private const double MsPerPoint = 0.5;

    /// <summary>The paper's window, between the ends of the range in which it found the results stable.</summary>
    public static double[] StableWindowsMs { get; } = [30 * MsPerPoint, PaperWindowMs, 50 * MsPerPoint];

    public static IEnumerable<Claim> Of(WindowStudy study) =>
        [.. AsInPaper(study), Stable(study), .. TooLittle(study), .. TooMuch(study)];

    private static IEnumerable<Claim> AsInPaper(WindowStudy study)
    {
        HartRow best = new("ICA separates the drives: cosine of its best six with the truth", "assumed", "F3")
        {
            Least = 0.95,
            Note = "At 40 points. Only the truth can say which six of the ten are best.",
        };
        yield return best.Under(study.BodiesAndLengths, At(PaperWindowMs, fit => fit.BestCosine));

        Func<WindowResults, Spread> principal = At(PaperWindowMs, fit => fit.PrincipalCosine);
        HartRow largest = best with
        {
            Text = "The six with most variance are the drives: their cosine",
            Note =
                $"ICA in the principal subspace, which is not the paper's, gives {principal(study.Tidy).Text("F3")} "
                + $"on the tidy body and {principal(study.Lifelike).Text("F3")} on the lifelike one.",
        };
        yield return largest.Under(study.BodiesAndLengths, At(PaperWindowMs, fit => fit.FullCosine));
    }

    private static Func<WindowResults, Spread> At(double windowMs, Func<WindowFit, double?> measure) =>
        results => results.At(windowMs, measure);

    private static Claim Stable(WindowStudy study)
    {
        static Spread Agreement(WindowResults results, Func<WindowFit, SynergySet> weights) =>
            results.Agreement(StableWindowsMs[0], StableWindowsMs[^1], weights);

        static SynergySet Leading(WindowFit fit) => fit.Weights;

        var ofLeading = study.BodiesAndLengths.Select(reading => reading.With(Agreement(reading.Value, Leading)));
        HartReading<Spread> ofAll = new(
            "the components compared",
            "a tidy body, comparing all ten",
            Agreement(study.Tidy, fit => fit.AllWeights)
        );
        return new HartRow("Results are stable from 30 to 50 points: cosine between the two", "stable", "F3")
        {
            Least = 0.95,
            Note = "Of the six with most variance, unless stated.",
        }.Under(ofLeading.Append(ofAll), cosines => cosines);
    }

    private static IEnumerable<Claim> TooLittle(WindowStudy study)
    {
        HartRow raw = new("ICA of raw EMG gives back the channels: likeness to them", "the identity matrix", "F3")
        {
            Least = 0.95,
        };
        yield return raw.Under(study.Bodies, At(WindowConditions.RawMs, fit => fit.ChannelLikeness));

        yield return new HartRow("Short windows begin to: likeness gained over 40 points", "below 30 points", "F2")
        {
            Least = 0.02,
        }.Under(ChangesAt(study, [20, 5], fit => fit.ChannelLikeness), gained => gained);
    }

    private static IEnumerable<Claim> TooMuch(WindowStudy study)
    {
        int[] longPoints = [100, 400, 2000];
        yield return new HartRow("Long windows merge components: change in the count over 10%", "above 50 points", "F1")
        {
            Most = -0.5,
            Note = "From 40 points, as in the next row. The paper saw both in its frogs' EMG.",
        }.Under(ChangesAt(study, longPoints, fit => fit.LargeComponents), change => change);

        yield return new HartRow("They bring negative weights: change in their share", "above 50 points", "F1", "%")
        {
            Least = 2,
        }.Under(ChangesAt(study, longPoints, fit => 100 * fit.NegativeShare), change => change);

        static Spread CosineLost(WindowResults results) =>
            results.Difference(PaperWindowMs, 2000 * MsPerPoint, fit => fit.BestCosine);

        HartRow spoilt = new("Far more smoothing spoils the separation: cosine lost at 2,000 points", "it does", "F2")
        {
            Least = 0.05,
            Note = "Of the best six.",
        };
        yield return spoilt.Under(study.Bodies, CosineLost);
    }

    /// <summary>On each body, a measure at each of some windows, less that at the paper's.</summary>
    private static IEnumerable<HartReading<Spread>> ChangesAt(
        WindowStudy study,
        int[] windowsInPoints,
        Func<WindowFit, double?> measure
    )
    {
        foreach (HartReading<WindowResults> body in study.Bodies)
        {
            foreach (int points in windowsInPoints)
            {
                string choice = points == windowsInPoints[0] ? body.Choice : "the window";
                Spread change = body.Value.Difference(points * MsPerPoint, PaperWindowMs, measure);
                yield return new(choice, Invariant($"{body.Name}, at {points} points"), change);
            }
        }
    }
}
