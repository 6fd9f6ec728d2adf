namespace LimbSim.Validation;

/// <summary>How far one of a result's synergies or muscles can be trusted.</summary>
internal sealed record Reliability(string Name, double InTwin, double InBootstrap, bool IsUnreliable);

/// <summary>How far a result on real data can be trusted, judged on simulated recordings that resemble it.</summary>
internal sealed class Twin
{
    public const double MostAngleDeg = 15,
        MostWeightError = 0.15;

    /// <summary>A change helps if it leaves no more than this share of the error.</summary>
    public const double HelpfulShare = 0.8;

    public static readonly string[] Assumptions =
    [
        "The body has exactly as many synergies as the result, with constant, non-negative weights. The twin cannot show that it has any.",
        "The weights and drives that the pulse method finds in the envelopes are the true ones. This favours pulse and nmf-gamma, and hides any fault that they share with your method.",
        "What they leave is noise, independent between muscles. Further small synergies would make the rank less certain than the twin says.",
        "Each electrode sees its own muscle, with a steady gain. Cross-talk is taken for part of the synergies, so its error is not counted.",
    ];

    public Twin(StoredResult result, int replicates, int resamples, long seed, Job job)
    {
        Result = result;
        Scenario = TwinBuilder.Of(result, seed, job);
        Trials = new(result, Scenario, replicates, job);
        (Methods, Lengths) = (Trials.Methods(job), Trials.Lengths(job));
        Bootstrap = BlockBootstrap.Of(result, resamples, seed, job);
        (Envelopes real, Envelopes made) = (result.Envelopes, TwinBuilder.Condition(Scenario, job));
        Likeness Measure(Envelopes envelopes) =>
            Likeness.Of(
                envelopes,
                TwinBuilder.InScaleOf(real, envelopes),
                result.Method,
                result.Synergies.Rank,
                real.Data.Clock.IsInSeconds,
                job
            );
        (Real, Made) = (Measure(real), Measure(made));
        Synergies =
        [
            .. result.Synergies.Names.Select(
                (name, i) =>
                    Judged(
                        name,
                        Trials.Errors.AnglesDegOf(i).Average(),
                        Bootstrap.AnglesDegOf(i).Average(),
                        MostAngleDeg
                    )
            ),
        ];
        Muscles =
        [
            .. real.Data.Channels.Select(
                (name, i) => Judged(name, Trials.Errors.ErrorOf(i), Bootstrap.ErrorOf(i), MostWeightError)
            ),
        ];
    }

    public StoredResult Result { get; }

    public Scenario Scenario { get; }

    public TwinTrials Trials { get; }

    public (string Method, double AngleDeg)[] Methods { get; }

    public (double HalfDeg, double FourfoldDeg)? Lengths { get; }

    public WeightErrors Bootstrap { get; }

    public Likeness Real { get; }

    public Likeness Made { get; }

    public Reliability[] Synergies { get; }

    public Reliability[] Muscles { get; }

    public (double Low, double High) IntervalDeg => WeightErrors.Middle95(Trials.Errors.AnglesDeg);

    public bool? LongerHelps =>
        Lengths is var (_, fourfoldDeg) ? fourfoldDeg < HelpfulShare * Trials.ExpectedAngleDeg : null;

    public (string Method, double AngleDeg)? BetterMethod =>
        Methods.MinBy(each => each.AngleDeg) is var best && best.AngleDeg < HelpfulShare * Methods[0].AngleDeg
            ? best
            : null;

    public string[] Warnings()
    {
        double scatterDeg = Bootstrap.AnglesDeg.Average(),
            expectedDeg = Trials.ExpectedAngleDeg;
        int blocks = Episodes.Of(Result.Envelopes).Length;
        (bool Holds, InvariantText Text)[] doubts =
        [
            (
                scatterDeg > 1.5 * expectedDeg,
                $"Resampling the real record moves the weights by {scatterDeg:F1}°, more than the twin's {expectedDeg:F1}°. Trust the larger figure."
            ),
            (
                Trials.DistanceDeg > Math.Max(2 * expectedDeg, 2),
                $"Your weights are {Trials.DistanceDeg:F1}° from the twin's, more than its own replicates are. The error may be that large."
            ),
            (
                Math.Abs(Real.R2 - Made.R2) > 0.05,
                $"The twin is fitted with an R² of {Made.R2:F2}, and the real data with {Real.R2:F2}, so it is a poor likeness. Take its figures as rough."
            ),
            (
                blocks < 10,
                $"The bootstrap has only {Wording.Count(blocks, "block")} to draw from, so its intervals are too narrow. Record at least 10 cycles or trials, or 20 s."
            ),
        ];
        return [.. doubts.Where(doubt => doubt.Holds).Select(doubt => Invariant(doubt.Text))];
    }

    private static Reliability Judged(string name, double inTwin, double inBootstrap, double most) =>
        new(name, inTwin, inBootstrap, Math.Max(inTwin, inBootstrap) > most);
}
