namespace LimbSim.Reports;

/// <summary>The recording, and over it the envelopes that were factorised.</summary>
internal static class SignalsFigure
{
    private const double SecondsShown = 6;
    private const int MostChannels = 20;

    public static Figure Draw(Envelopes envelopes)
    {
        Recording data = envelopes.Data;
        Recording? raw = envelopes.Steps.Count > 0 ? envelopes.FirstRecording : null;
        string[] names = [.. data.Channels.Take(MostChannels)];
        var lanes = Lanes.Over(data.Clock, SecondsShown, names, "Channel (each scaled to its lane)");
        for (int lane = 0; lane < names.Length; lane++)
        {
            Trace envelope = lanes.Cut(data, lane).Map(value => value * envelopes.Scales[lane]);
            Trace? signal = raw is null ? null : lanes.Cut(raw, lane);

            // A rectified envelope has lost the recording's offset, so the recording is drawn without it too.
            double offset = signal is not null && envelopes.Steps.Count > 1 && Stats.Mean(signal.Values) is var mean && Math.Abs(mean - Stats.Mean(envelope.Values)) > Stats.StandardDeviation(signal.Values) ? mean : 0;
            signal = signal?.Map(value => value - offset);
            (double, double) range = Lanes.RangeOf(envelope, signal);
            if (signal is not null)
            {
                lanes.Line(lane, signal, range, "Recorded", Palette.Faint, thickness: 0.8);
            }

            lanes.Line(lane, envelope, range, raw is null ? "Recorded, and factorised as it is" : "Conditioned", Palette.Ink);
        }

        string some = names.Length < data.Channels.Count ? Invariant($"The first {names.Length} of {data.Channels.Count} channels") : "Each channel";
        return Figure.Of("signals", lanes.Model, lanes.Height, $"{some} at the start of the analysed record, with normalisation undone.");
    }
}
