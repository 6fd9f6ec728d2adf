namespace LimbSim.Analysis;

/// <summary>
/// Fits a <see cref="GammaModel"/> whose drives are trains of pulses. Each iteration improves the pulses, the muscles,
/// the pulses' form and what is expected of their widths, in that order. The derivation is in docs/pulse.md.
/// </summary>
internal sealed class PulseSolver
{
    // Small pulses are refused at first, since a drive that echoes another would hide an error in that one's weights.
    // The shares are of the usual height. After the last open iteration, no pulse comes or goes.
    private const int LastStrictIteration = 15;
    private const double StrictLeastShare = 0.25;
    private const int LastOpenIteration = 30;
    private const double OpenLeastShare = 0.1;

    private const int MostIterations = 150;
    private const double SettledRad = 1e-4;

    private const double FirstWidthSpread = 0.2;
    private const double LeastWidthSpread = 0.02;

    private const int ParametersInPulse = 3;

    // A pulse below this share of the usual height is not reported as a burst.
    private const double LeastBurstShare = 0.2;

    private readonly GammaModel model;
    private readonly PulseForm form = new();
    private readonly PulseTrain[] trains;

    /// <summary>The model is changed in place. The pulses are one array a drive, in the model's bins.</summary>
    public PulseSolver(GammaModel model, Bump[][] firstPulses)
    {
        this.model = model;
        trains = [.. firstPulses.Select(pulses => new PulseTrain(form, pulses))];
    }

    private IEnumerable<Bump> AllPulses => trains.SelectMany(train => train.Pulses);

    private double BinRateHz => model.Data.Clock.RateHz!.Value;

    /// <summary>Returns the fit in the envelopes' own scale, with a value of each drive for every sample.</summary>
    public Components Solve(Envelopes envelopes, CancellationToken cancellationToken)
    {
        (bool converged, int iterations) = Settle(envelopes.AreAmplitudesOfRawEmg, cancellationToken);
        double firstBinS = model.Data.Clock.StartS;
        double rateHz = BinRateHz;
        double[] positions = [.. envelopes.Data.Clock.ToArray().Select(timeS => (timeS - firstBinS) * rateHz)];
        double[][] drives = [.. trains.Select(train => train.At(positions))];
        return model.ToComponents(envelopes.Data, drives) with { Converged = converged, Iterations = iterations };
    }

    /// <summary>The squared error for each degree of freedom that the pulses leave.</summary>
    public double Misfit() => model.Misfit(parameters: ParametersInPulse * AllPulses.Count());

    /// <summary>One drive's larger pulses, as bursts of the synergy with this number.</summary>
    public IEnumerable<Burst> BurstsOf(int drive, int synergy)
    {
        PulseTrain train = trains[drive];
        double leastHeight = LeastBurstShare * train.UsualHeight;
        IEnumerable<Bump> measured = train.Pulses.Where(pulse => pulse.Height > leastHeight).Select(form.Measured);
        return Bump.ToBursts(measured, synergy, model.Data.Clock, toSeconds: bins => bins / BinRateHz);
    }

    /// <summary>Null once the pulses' number is fixed.</summary>
    private static double? LeastShareAt(int iteration) =>
        iteration switch
        {
            <= LastStrictIteration => StrictLeastShare,
            <= LastOpenIteration => OpenLeastShare,
            _ => null,
        };

    private (bool Converged, int Iterations) Settle(bool hasFloor, CancellationToken cancellationToken)
    {
        var widths = new WidthPrior(Stats.Median([.. AllPulses.Select(pulse => pulse.Width)]), FirstWidthSpread);
        for (int iteration = 1; iteration <= MostIterations; iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double? leastShare = LeastShareAt(iteration);
            model.FitDrives((drive, wanted, precision) => trains[drive].Fit(wanted, precision, widths, leastShare));
            double turnRad = model.FitMuscles(hasFloor);
            form.Learn();
            widths = LearntWidths() ?? widths;
            if (leastShare is null && turnRad < SettledRad)
            {
                return (true, iteration);
            }
        }

        return (false, MostIterations);
    }

    /// <summary>
    /// Null if there are no pulses. The spread includes the doubt in each width, or the prior would tighten on its own
    /// effect.
    /// </summary>
    private WidthPrior? LearntWidths()
    {
        double[] logWidths = [.. AllPulses.Select(pulse => Math.Log(pulse.Width))];
        if (logWidths.Length == 0)
        {
            return null;
        }

        double meanDoubt = trains.Sum(train => train.WidthDoubt) / logWidths.Length;
        double spread = Math.Sqrt(Stats.Variance(logWidths) + meanDoubt);
        return new(Math.Exp(Stats.Mean(logWidths)), Math.Max(LeastWidthSpread, spread));
    }
}
