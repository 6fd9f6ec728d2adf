using System.Globalization;

namespace LimbSim.Formats;

/// <summary>
/// A C3D file's clock and events. Frame 1 is at time 0, even in a trial that was cropped to start later.
/// </summary>
internal static class C3dTiming
{
    private const double SinglePrecision = 1e-6;
    private const double RateTolerance = 1e-4;
    private const double SameEventS = 1e-3;

    public static Clock ClockOf(
        C3dHeader header,
        C3dParameters parameters,
        C3dLayout layout,
        string path,
        List<string> warnings
    )
    {
        double rateHz = RateHz(header, parameters, layout.SamplesPerFrame, path, warnings);
        double firstFrameS = (layout.FirstFrame - 1.0) * layout.SamplesPerFrame / rateHz;
        double startS = firstFrameS + OwnNumber(parameters, C3dParameters.ClockShiftKey);
        return Clock.Even(layout.Frames * layout.SamplesPerFrame, rateHz, startS);
    }

    /// <summary>The EVENT group's events, and those in the header that do not repeat them.</summary>
    public static RecordingEvent[] EventsOf(
        C3dHeader header,
        C3dParameters parameters,
        string path,
        List<string> warnings
    )
    {
        RecordingEvent[] grouped = GroupedEvents(parameters);
        bool IsNew(RecordingEvent mark) => !grouped.Any(other => Math.Abs(other.TimeS - mark.TimeS) < SameEventS);

        RecordingEvent[]? inHeader = header.Events();
        RecordingEvent[] all = [.. grouped, .. (inHeader ?? []).Where(IsNew)];
        bool areSomeAbsent = inHeader is null || grouped.Length < parameters.Number("EVENT:USED");
        if (areSomeAbsent || !all.All(mark => double.IsFinite(mark.TimeS)))
        {
            warnings.Add($"{path}: some of the events that it declares have no time, and were left out.");
        }

        double shiftS = OwnNumber(parameters, C3dParameters.ClockShiftKey);
        return
        [
            .. all.Select(mark => new RecordingEvent(
                mark.TimeS + shiftS,
                mark.Label.Length > 0 ? mark.Label : "event"
            )),
        ];
    }

    /// <summary>
    /// The file gives the analog rate once by itself, and twice as a rate of frames, which is the more trusted.
    /// </summary>
    private static double RateHz(
        C3dHeader header,
        C3dParameters parameters,
        int samplesPerFrame,
        string path,
        List<string> warnings
    )
    {
        double statedHz = C3dNumbers.AsTyped(parameters.Number("ANALOG:RATE") ?? 0);
        double[] frameRatesHz = [parameters.Number("POINT:RATE") ?? 0, header.FrameRateHz];
        double[] byFramesHz =
        [
            .. frameRatesHz.Select(frameHz => C3dNumbers.AsTyped(frameHz) * samplesPerFrame).Where(IsRate),
        ];
        double unconfirmedHz = byFramesHz.FirstOrDefault(statedHz);
        double rateHz = byFramesHz.FirstOrDefault(
            candidateHz => Agree(candidateHz, statedHz, RateTolerance),
            unconfirmedHz
        );
        if (!IsRate(rateHz))
        {
            throw BadFile.Damaged(path, $"neither POINT:RATE nor ANALOG:RATE gives a rate above zero");
        }

        double[] rivalsHz =
        [
            .. byFramesHz.Append(statedHz).Where(otherHz => IsRate(otherHz) && !Agree(rateHz, otherHz, RateTolerance)),
        ];
        if (rivalsHz.Length > 0)
        {
            warnings.Add(
                Invariant(
                    $"{path}: it gives both {rateHz:G7} and {rivalsHz[0]:G7} Hz for its analog rate, "
                        + $"and the first was used. If that is wrong, pass --rate HZ."
                )
            );
        }

        // A rate that differs only by rounding may have more true digits.
        double[] finerHz = [OwnNumber(parameters, C3dParameters.ExactRateKey), statedHz];
        return finerHz.FirstOrDefault(otherHz => Agree(rateHz, otherHz, SinglePrecision), rateHz);
    }

    private static RecordingEvent[] GroupedEvents(C3dParameters parameters)
    {
        double[] minutesAndSeconds = parameters.Numbers("EVENT:TIMES", areUnsigned: false);
        string[] contexts = parameters.Texts("EVENT:CONTEXTS");
        string[] labels = parameters.Texts("EVENT:LABELS");
        int timed = minutesAndSeconds.Length / 2;
        double declared = parameters.Number("EVENT:USED") ?? timed;
        var events = new List<RecordingEvent>();
        for (int i = 0; i < timed && i < declared; i++)
        {
            double timeS = (60 * minutesAndSeconds[2 * i]) + C3dNumbers.AsTyped(minutesAndSeconds[(2 * i) + 1]);
            events.Add(new(timeS, $"{contexts.ElementAtOrDefault(i)} {labels.ElementAtOrDefault(i)}".Trim()));
        }

        return [.. events];
    }

    private static bool IsRate(double rateHz) => double.IsFinite(rateHz) && rateHz > 0;

    private static bool Agree(double rateHz, double otherHz, double tolerance) =>
        Math.Abs(rateHz - otherHz) <= tolerance * rateHz;

    private static double OwnNumber(C3dParameters parameters, string key) =>
        double.TryParse(parameters.Text(key), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : 0;
}
