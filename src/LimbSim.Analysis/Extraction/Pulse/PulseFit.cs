namespace LimbSim.Analysis;

/// <summary>
/// Fits synergies and their bursts together: each drive is a sum of pulses of one learnt form, under noise that grows
/// with the signal. Where the data hold no pulses, or pulses spoil the prediction of held-out muscles, it warns, and
/// gives the result of <see cref="NmfGamma"/>.
/// </summary>
public sealed record PulseFit : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    private const double BinsInHalfLife = 4;

    // Pulses may leave this many times the misfit of free drives. Smooth drives with tall peaks can pass for bursts of
    // many widths, so those are held to less.
    private const double MostMisfitRatio = 2.5;
    private const double MostMisfitRatioIfVariable = 1.5;

    // Pulses may turn the synergies by this many standard errors, or by 2.5° if that is more.
    private const double MostTurnInErrors = 2;
    private const double HarmlessTurnRad = 0.044;

    // The verdict needs a clock in seconds, so bins of samples that were only counted are given this rate.
    private const double NominalRateHz = 100;

    private const string NoPulses = "The drives are not clearly made of pulses";

    /// <inheritdoc/>
    public string Name => "pulse";

    /// <summary>The fit from which this one starts, and to which it falls back.</summary>
    public NmfGamma Start { get; init; } = new();

    string IDescribedMethod.Description =>
        "a joint fit of non-negative weights, a baseline for each muscle and drives made of pulses of one learnt form, "
        + $"with a gamma likelihood, starting from {((IDescribedMethod)Start.Start).Description}";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        GammaFit start = Start.Fit(envelopes, rank, cancellationToken);
        if (start.Model is null)
        {
            return FallBack("The data have no noise");
        }

        if (start.FellBack)
        {
            return FallBack("The record cannot show whether the drives are made of pulses");
        }

        GammaModel model = start.Model.On(BinnedEnvelopes.Of(envelopes.Data, BinsInHalfLife));
        double freeMisfit = model.Misfit();

        // Only drives that were free to take any form can show that there are pulses.
        Recording freeDrives = CopyOfDrives(model, envelopes.Data.Clock.IsInSeconds);
        Recording searched = DriveGrid.Even(freeDrives);
        Bump[][] bumps = BurstSearch.InEach(searched, cancellationToken);
        BurstTiming freeTiming = BurstTiming.OfBumps(searched, bumps, Start.Start.Seed, cancellationToken);
        if (freeTiming.Verdict == BurstVerdict.None)
        {
            return FallBack(NoPulses);
        }

        // Pulses are placed in bins, so the search is of no use to them if it ran on a coarser clock.
        Bump[][] firstPulses = ReferenceEquals(searched, freeDrives)
            ? bumps
            : BurstSearch.InEach(freeDrives, cancellationToken);
        var solver = new PulseSolver(model, firstPulses);
        Components components = solver.Solve(envelopes, cancellationToken);

        return Objection(start, model, freeTiming.Verdict, solver.Misfit() / freeMisfit) is { } objection
            ? FallBack(objection)
            : Result(envelopes, components, solver, freeTiming);

        Extraction FallBack(string cause) =>
            Start.Finish(envelopes, start, [$"{cause}, so pulse fell back to nmf-gamma."], cancellationToken);
    }

    IExtractionMethod IRoughMethod.Rough(int mostStarts) => ((IRoughMethod)Start).Rough(mostStarts);

    internal static PulseFit From(AnalysisSettings settings, long seed) =>
        new() { Start = NmfGamma.From(settings, seed) };

    /// <summary>
    /// Why the pulses are not to be believed, if they are not. If they are the whole story, they only sharpen the
    /// weights that best predict each muscle from the others.
    /// </summary>
    private static string? Objection(GammaFit start, GammaModel pulsed, BurstVerdict verdict, double misfitRatio)
    {
        if (misfitRatio > (verdict == BurstVerdict.Variable ? MostMisfitRatioIfVariable : MostMisfitRatio))
        {
            return NoPulses;
        }

        double turnRad = Turns.Between(start.Model!.Weights, pulsed.Weights).Average();
        double mostTurnRad = Math.Max(HarmlessTurnRad, MostTurnInErrors * start.Check!.StandardErrorRad);
        if (turnRad <= mostTurnRad)
        {
            return null;
        }

        return Invariant(
            $"Pulses turned the synergies {double.RadiansToDegrees(turnRad):F0}° from those that best predict "
                + $"held-out muscles, as happens when muscles have activity of their own"
        );
    }

    private static Recording CopyOfDrives(GammaModel model, bool isInSeconds)
    {
        Clock clock = isInSeconds ? model.Data.Clock : Clock.Even(model.Data.Clock.Count, NominalRateHz);
        return new(SynergySet.NumberedNames(model.Drives.Length), RowWise.Copy(model.Drives), clock);
    }

    /// <summary>The bursts are the fitted pulses, and their verdict rests on the free drives' evidence.</summary>
    private static Extraction Result(
        Envelopes envelopes,
        Components components,
        PulseSolver solver,
        BurstTiming freeTiming
    )
    {
        int[] order = components.VarianceOrder();
        var bursts = new List<Burst>();
        foreach ((int synergy, int drive) in order.Index())
        {
            // The result's weights have unit length in the recording's scale, and its drives grow to match.
            double size = Vectors.Length(Vectors.Product(components.Weights[drive], [.. envelopes.Scales]));
            IEnumerable<Burst> found = solver.BurstsOf(drive, synergy);
            bursts.AddRange(found.Select(burst => burst with { Amplitude = size * burst.Amplitude }));
        }

        return new(envelopes, components.Only(order), fit: null, addParts: null)
        {
            OwnBursts = envelopes.Data.Clock.IsInSeconds ? freeTiming.With([.. bursts]) : null,
        };
    }
}
