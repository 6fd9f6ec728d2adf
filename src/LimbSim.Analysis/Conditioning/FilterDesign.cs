namespace LimbSim.Analysis;

/// <summary>
/// Designs a recipe's filters for a recording's rate, and refuses those that the rate cannot carry. Each filter works
/// on a channel in place, and does not delay it.
/// </summary>
internal sealed class FilterDesign(Recipe recipe, Recording recording, ConditioningNotes notes)
{
    private const int DefaultButterworthOrder = 4;
    private const int MostButterworthOrder = 16;
    private const int DefaultFirOrder = 50;

    // A long enough FIR passes half the amplitude at its cut-off.
    private const double FirGainAtCutoff = 0.5;
    private const double MostFirGainError = 0.2;

    public Action<double[]> HighPass(double cutoffHz) => Design(new(cutoffHz, IsHighPass: true));

    public Action<double[]> LowPass(double cutoffHz) => Design(new(cutoffHz, IsHighPass: false));

    public Action<double[]> Notches(double notchHz)
    {
        double rateHz = SampleRate.HzOf(recording, Invariant($"the {notchHz} Hz notch"));
        CheckNotch(notchHz, rateHz);
        IEnumerable<double> multiplesHz = Enumerable.Range(1, recipe.NotchHarmonics).Select(times => times * notchHz);
        double[] frequenciesHz = [.. multiplesHz.Where(hz => hz < rateHz / 2)];
        SectionFilter filter = Notch.At(frequenciesHz, recipe.NotchWidthHz, rateHz);
        string harmonics =
            frequenciesHz.Length > 1 ? Invariant($" and its multiples up to {frequenciesHz[^1]:G6} Hz") : "";
        notes.Did(
            $"notch filtered at {notchHz} Hz{harmonics} "
                + $"(second order, {recipe.NotchWidthHz} Hz wide, forwards and backwards)"
        );
        return samples => filter.ZeroPhase(samples);
    }

    private Action<double[]> Design(Band band)
    {
        double rateHz = SampleRate.HzOf(recording, $"the {band}");
        double nyquistHz = rateHz / 2;
        if (band.CutoffHz >= nyquistHz)
        {
            string key = $"analysis.{band.Name.Replace('-', '_')}_hz";
            throw InputException.At(
                recording.Source,
                $"the {band} needs a rate above {2 * band.CutoffHz} Hz, and this has {rateHz:G6} Hz. "
                    + $"Give a cut-off below {nyquistHz:G6} Hz (--{band.Name}, or {key})."
            );
        }

        return recipe.Filter == FilterKind.Fir ? DesignFir(band, rateHz) : DesignButterworth(band, rateHz);
    }

    private Action<double[]> DesignFir(Band band, double rateHz)
    {
        int order = recipe.FilterOrder ?? DefaultFirOrder;
        if (order % 2 == 1)
        {
            throw InputException.ForKey(
                "analysis.filter_order",
                $"is {order}, and an FIR of odd order delays by half a sample. Use {order + 1}."
            );
        }

        double cutoffHz = band.CutoffHz;
        double[] taps = band.IsHighPass ? Fir.HighPass(order, cutoffHz, rateHz) : Fir.LowPass(order, cutoffHz, rateHz);
        notes.Did($"{band.Name} filtered at {cutoffHz} Hz (FIR of order {order}, Hamming window, no delay)");
        if (IsTooShort(taps, order, band, rateHz))
        {
            double enoughOrder = 2 * Math.Ceiling(rateHz / cutoffHz);
            notes.Warn(
                Invariant(
                    $"An FIR of order {order} is too short for a {band} at {rateHz:G6} Hz, "
                        + $"so its real cut-off is far from that. Raise analysis.filter_order to about {enoughOrder}."
                )
            );
        }

        return samples => Fir.Apply(taps, samples);
    }

    private static bool IsTooShort(double[] taps, int order, Band band, double rateHz)
    {
        double radiansPerSample = 2 * Math.PI * band.CutoffHz / rateHz;
        double gainAtCutoff = taps.Select((tap, i) => tap * Math.Cos(radiansPerSample * (i - (order / 2)))).Sum();
        bool passesOffset = band.IsHighPass && taps.Sum() > MostFirGainError;
        return Math.Abs(gainAtCutoff - FirGainAtCutoff) > MostFirGainError || passesOffset;
    }

    private Action<double[]> DesignButterworth(Band band, double rateHz)
    {
        int order = recipe.FilterOrder ?? DefaultButterworthOrder;
        if (order > MostButterworthOrder)
        {
            throw InputException.ForKey(
                "analysis.filter_order",
                $"is {order}, above the limit for a Butterworth filter. "
                    + $"Use at most {MostButterworthOrder}, or the FIR filter."
            );
        }

        SectionFilter filter = band.IsHighPass
            ? Butterworth.HighPass(order, band.CutoffHz, rateHz)
            : Butterworth.LowPass(order, band.CutoffHz, rateHz);
        notes.Did(
            $"{band.Name} filtered at {band.CutoffHz} Hz "
                + $"(Butterworth of order {order} in each pass, forwards and backwards)"
        );
        if (recipe.FollowsMusclesyneRgies)
        {
            return samples => filter.ZeroPhaseFromRest(samples);
        }

        return samples => filter.ZeroPhase(samples);
    }

    private void CheckNotch(double notchHz, double rateHz)
    {
        double nyquistHz = rateHz / 2;
        if (notchHz >= nyquistHz)
        {
            throw InputException.At(
                recording.Source,
                $"the {notchHz} Hz notch needs a rate above {2 * notchHz} Hz, and this has {rateHz:G6} Hz. "
                    + $"Give a frequency below {nyquistHz:G6} Hz, or 0 for none (--notch, or analysis.notch_hz)."
            );
        }

        if (recipe.NotchWidthHz >= notchHz)
        {
            throw InputException.ForKey(
                "analysis.notch_width_hz",
                $"is {recipe.NotchWidthHz}, too wide for a notch at {notchHz} Hz. Keep it below notch_hz.",
                "analysis.notch_hz"
            );
        }
    }

    /// <summary>The frequencies that a filter passes. It reads as "20 Hz high-pass".</summary>
    private sealed record Band(double CutoffHz, bool IsHighPass)
    {
        public string Name => IsHighPass ? "high-pass" : "low-pass";

        public override string ToString() => Invariant($"{CutoffHz} Hz {Name}");
    }
}
