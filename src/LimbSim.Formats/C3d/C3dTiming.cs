using System.Globalization;

namespace LimbSim.Formats;

/// <summary>A C3D file's clock and events. Frame 1 is at time 0, even in a trial that was cropped to start later.</summary>
internal static class C3dTiming
{
    private const double SinglePrecision = 1e-6,
        RateTolerance = 1e-4,
        SameEventS = 1e-3;

    public static Clock ClockOf(
        C3dHeader header,
        C3dParameters parameters,
        C3dLayout layout,
        string path,
        List<string> warnings
    )
    {
        double statedHz = C3dNumbers.AsTyped(parameters.Number("ANALOG:RATE") ?? 0);
        double[] byFramesHz =
        [
            .. new[] { parameters.Number("POINT:RATE") ?? 0, header.FrameRateHz }
                .Select(frameHz => C3dNumbers.AsTyped(frameHz) * layout.SamplesPerFrame)
                .Where(IsRate),
        ];
        double rateHz = byFramesHz.FirstOrDefault(
            candidateHz => Agree(candidateHz, statedHz, RateTolerance),
            byFramesHz.FirstOrDefault(statedHz)
        );
        if (!IsRate(rateHz))
        {
            throw InputException.At(
                path,
                $"neither POINT:RATE nor ANALOG:RATE gives a rate above zero. It is damaged, so export it again."
            );
        }

        if (
            byFramesHz
                .Append(statedHz)
                .FirstOrDefault(otherHz => IsRate(otherHz) && !Agree(rateHz, otherHz, RateTolerance))
            is > 0
                and var disputedHz
        )
        {
            warnings.Add(
                Invariant(
                    $"{path}: it gives both {rateHz:G7} and {disputedHz:G7} Hz for its analog rate, and the first was used. If that is wrong, pass --rate HZ."
                )
            );
        }

        rateHz = new[] { OwnNumber(parameters, C3dParameters.ExactRateKey), statedHz }.FirstOrDefault(
            finerHz => Agree(rateHz, finerHz, SinglePrecision),
            rateHz
        );
        double startS =
            ((layout.FirstFrame - 1.0) * layout.SamplesPerFrame / rateHz)
            + OwnNumber(parameters, C3dParameters.ClockShiftKey);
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
        double[] minutesAndSeconds = parameters.Numbers("EVENT:TIMES", areUnsigned: false);
        string[] contexts = parameters.Texts("EVENT:CONTEXTS"),
            labels = parameters.Texts("EVENT:LABELS");
        double declared = parameters.Number("EVENT:USED") ?? (minutesAndSeconds.Length / 2);
        RecordingEvent[] grouped =
        [
            .. minutesAndSeconds
                .Chunk(2)
                .Where((time, i) => time.Length == 2 && i < declared)
                .Select(
                    (time, i) =>
                        new RecordingEvent(
                            (60 * time[0]) + C3dNumbers.AsTyped(time[1]),
                            $"{contexts.ElementAtOrDefault(i)} {labels.ElementAtOrDefault(i)}".Trim()
                        )
                ),
        ];
        RecordingEvent[]? inHeader = header.Events();
        RecordingEvent[] all =
        [
            .. grouped,
            .. (inHeader ?? []).Where(mark => !grouped.Any(other => Math.Abs(other.TimeS - mark.TimeS) < SameEventS)),
        ];
        if (inHeader is null || grouped.Length < declared || !all.All(mark => double.IsFinite(mark.TimeS)))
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

    private static bool IsRate(double rateHz) => double.IsFinite(rateHz) && rateHz > 0;

    private static bool Agree(double rateHz, double otherHz, double tolerance) =>
        Math.Abs(rateHz - otherHz) <= tolerance * rateHz;

    private static double OwnNumber(C3dParameters parameters, string key) =>
        double.TryParse(parameters.Text(key), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : 0;
}
