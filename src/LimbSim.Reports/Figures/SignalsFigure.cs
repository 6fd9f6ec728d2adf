namespace LimbSim.Reports;

/// <summary>The recording, and over it the envelopes that were factorised.</summary>
internal static class SignalsFigure
{
    private const double SecondsShown = 6;
    private const int MostChannels = 20;

    // Raw EMG peaks at about three times its envelope, which would otherwise look flat beside it.
    private const double EnvelopeMagnification = 2.5;

    /// <summary>Without a <paramref name="window"/>, the first seconds.</summary>
    public static Figure Draw(Envelopes envelopes, (double FromS, double ToS)? window = null)
    {
        Recording data = envelopes.WithoutSigned().Data;
        Recording? raw = envelopes.Steps.Count > 0 ? envelopes.FirstRecording : null;
        string[] names = [.. data.Channels.Take(MostChannels)];
        const string laneTitle = "Channel (each scaled to its lane)";
        Lanes lanes = window is var (fromS, toS)
            ? new(names, laneTitle, "Time (s)", fromS, toS)
            : Lanes.Over(data.Clock, SecondsShown, names, laneTitle);
        double gain = 1;
        string title = raw is null ? "Recorded, and factorised as it is" : "Conditioned";
        if (envelopes.AreAmplitudesOfRawEmg)
        {
            gain = EnvelopeMagnification;
            title = Invariant($"Envelope, × {EnvelopeMagnification}");
        }

        for (int lane = 0; lane < names.Length; lane++)
        {
            Trace envelope = lanes.Cut(data, lane).Map(value => gain * value * envelopes.Scales[lane]);
            double offset = raw is not null && envelopes.AreAmplitudesOfRawEmg ? Stats.Mean(raw[lane]) : 0;
            Trace? signal = raw is null ? null : lanes.Cut(raw, lane).Map(value => value - offset);
            (double, double) range = Lanes.RangeOf(envelope, signal);
            if (signal is not null)
            {
                lanes.Line(lane, signal, range, "Recorded", Palette.Faint, thickness: 0.8);
            }

            lanes.Line(lane, envelope, range, title, Palette.Ink, thickness: 1.1);
        }

        string some =
            names.Length < data.Channels.Count
                ? Invariant($"The first {names.Length} of {data.Channels.Count} channels")
                : "Each channel";
        string when = window is null ? " at the start of the analysed record" : "";
        return Figure.Of("signals", lanes.Model, lanes.Height, $"{some}{when}, with normalisation undone.");
    }
}
