namespace LimbSim.Analysis;

/// <summary>
/// Fits synergies and their bursts together: each drive is a sum of pulses of one learnt form, under noise that grows with the signal.
/// Where the data hold no pulses it warns, and gives the result of <see cref="NmfGamma"/>.
/// </summary>
public sealed record PulseFit : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    private const double BinsInHalfLife = 4,
        FirstLeastShare = 0.25,
        LastLeastShare = 0.1,
        MostMisfitRatio = 1.5;
    private const double BurstShare = 0.2,
        FirstWidthSpread = 0.2,
        LeastWidthSpread = 0.02,
        SettledRad = 1e-4;
    private const string NoPulses = "The drives are not clearly made of pulses";
    private const int StrictIterations = 15,
        OpenIterations = 30,
        MostIterations = 150;

    /// <inheritdoc/>
    public string Name => "pulse";

    /// <summary>The fit from which this one starts, and to which it falls back.</summary>
    public NmfGamma Start { get; init; } = new();

    IExtractionMethod IRoughMethod.Rough => ((IRoughMethod)Start).Rough;

    string IDescribedMethod.Description =>
        $"a joint fit of non-negative weights, a baseline for each muscle and drives made of pulses of one learnt form, with a gamma likelihood, starting from {((IDescribedMethod)Start.Start).Description}";

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        GammaFit start = Start.Fit(envelopes, rank, cancellationToken);
        if (start.Model?.On(BinnedEnvelopes.Of(envelopes.Data, BinsInHalfLife), sweeps: 3) is not { } model)
        {
            return FallBack("The data have no noise");
        }

        BurstTiming free = FreeBursts(model, envelopes.Data.Clock, cancellationToken);
        if (free.Verdict == BurstVerdict.None)
        {
            return FallBack(NoPulses);
        }

        double freeMisfit = model.Misfit();
        var form = new PulseForm();
        PulseTrain[] trains = [.. model.Drives.Select(drive => new PulseTrain(form, BurstSearch.Run(drive).Bumps))];
        (bool converged, int iterations) = Settle(
            model,
            form,
            trains,
            envelopes.AreAmplitudesOfRawEmg,
            cancellationToken
        );

        // Smooth drives with tall peaks can pass for bursts of many widths, but pulses then leave much more than the noise.
        return
            free.Verdict == BurstVerdict.Variable
            && model.Misfit(parameters: 3 * trains.Sum(train => train.Pulses.Count)) > MostMisfitRatio * freeMisfit
            ? FallBack(NoPulses)
            : Result(envelopes, model, form, trains, free, (converged, iterations));

        Extraction FallBack(string cause) =>
            Start.Finish(envelopes, start, [$"{cause}, so pulse fell back to nmf-gamma."], cancellationToken);
    }

    internal static PulseFit From(AnalysisSettings settings, long seed) =>
        new() { Start = NmfGamma.From(settings, seed) };

    private static Extraction Result(
        Envelopes envelopes,
        GammaModel model,
        PulseForm form,
        PulseTrain[] trains,
        BurstTiming free,
        (bool Converged, int Iterations) search
    )
    {
        Clock bins = model.Data.Clock;
        double[] positions =
        [
            .. envelopes.Data.Clock.ToArray().Select(time => (time - bins.StartS) * bins.RateHz!.Value),
        ];
        Components components = model.ToComponents(
            envelopes.Data,
            [.. trains.Select(train => train.At(positions))]
        ) with
        {
            Converged = search.Converged,
            Iterations = search.Iterations,
        };
        Components ordered = components.ByVariance();
        Burst[] bursts =
        [
            .. ordered.Drives.SelectMany(
                (drive, synergy) =>
                {
                    PulseTrain train = trains[Array.IndexOf(components.Drives, drive)];
                    double size = Vectors.Length(Vectors.Product(ordered.Weights[synergy], [.. envelopes.Scales])),
                        least = BurstShare * train.UsualHeight;
                    return train
                        .Pulses.Where(pulse => pulse.Height > least)
                        .Select(form.Measured)
                        .Where(pulse =>
                            pulse.Center >= pulse.Width / 2 && pulse.Center <= bins.Count - 1 - (pulse.Width / 2)
                        )
                        .OrderBy(pulse => pulse.Center)
                        .Select(pulse => new Burst(
                            synergy,
                            bins.StartS + (pulse.Center / bins.RateHz!.Value),
                            1000 * pulse.Width / bins.RateHz!.Value,
                            size * pulse.Height
                        ));
                }
            ),
        ];
        return new(envelopes, ordered, null, null)
        {
            OwnBursts = envelopes.Data.Clock.IsInSeconds ? free.With(bursts) : null,
        };
    }

    /// <summary>The bursts of drives that were free to take any form. Only these can show that there are pulses.</summary>
    private BurstTiming FreeBursts(GammaModel model, Clock clock, CancellationToken cancellationToken) =>
        BurstTiming.Of(
            new(
                SynergySet.NumberedNames(model.Drives.Length),
                [.. model.Drives.Select(drive => drive.ToArray())],
                clock.IsInSeconds ? model.Data.Clock : Clock.Even(model.Data.Clock.Count, 100)
            ),
            Start.Start.Seed,
            cancellationToken
        );

    /// <summary>Small pulses are refused at first, since a drive that echoes another would hide an error in that one's weights.</summary>
    private static (bool Converged, int Iterations) Settle(
        GammaModel model,
        PulseForm form,
        PulseTrain[] trains,
        bool hasFloor,
        CancellationToken cancellationToken
    )
    {
        WidthPrior widths = new(
            Stats.Median([.. trains.SelectMany(train => train.Pulses).Select(pulse => pulse.Width)]),
            FirstWidthSpread
        );
        for (int iteration = 1; iteration <= MostIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double? leastShare =
                iteration <= StrictIterations ? FirstLeastShare
                : iteration <= OpenIterations ? LastLeastShare
                : null;
            model.FitDrives((synergy, wanted, precision) => trains[synergy].Fit(wanted, precision, widths, leastShare));
            double turnRad = model.FitMuscles(hasFloor);
            form.Learn();
            if (
                trains.SelectMany(train => train.Pulses).Select(pulse => Math.Log(pulse.Width)).ToArray()
                is [_, ..] logs
            )
            {
                widths = new(
                    Math.Exp(Stats.Mean(logs)),
                    Math.Max(
                        LeastWidthSpread,
                        Math.Sqrt(Stats.Variance(logs) + (trains.Sum(train => train.WidthDoubt) / logs.Length))
                    )
                );
            }

            if (leastShare is null && turnRad < SettledRad)
            {
                return (true, iteration);
            }
        }

        return (false, MostIterations);
    }
}
