using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>
/// Writes C3D for Intel machines, in single precision, with no points and one sample a frame, so that any length fits
/// exactly.
/// </summary>
internal static class C3dWriter
{
    private const int WriteBytes = 1 << 18;
    private const int LongestDescription = 40;
    private const double SmallestPeak = 1e-30;

    // Whole minutes are exact in single precision up to 2^24.
    private const double LatestEventS = 60.0 * (1 << 24);

    public static void Write(
        Stream stream,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<RecordingEvent> events,
        CancellationToken cancellationToken
    )
    {
        Clock clock = signals[0].Clock;
        double rateHz = EvenRate.Of(clock, "C3D");
        if (signals.Count > Limits.MostChannels || !float.IsNormal((float)rateHz))
        {
            throw new InputException(
                Invariant(
                    $"{signals.Count:N0} channels at {rateHz:G7} Hz cannot be read back from C3D. "
                        + $"Choose at most {Limits.MostChannels:N0} with --channels, and check the rate."
                )
            );
        }

        // Frames carry the start if the header can count that far.
        // Whatever they leave over is kept in a parameter of our own.
        double framesBefore = Math.Round(clock.StartS * rateHz);
        bool headerCanCount = framesBefore >= 0 && framesBefore + clock.Count <= ushort.MaxValue;
        int firstFrame = headerCanCount ? (int)framesBefore + 1 : 1;
        int lastFrame = firstFrame - 1 + clock.Count;
        double shiftS = clock.StartS - ((firstFrame - 1) / rateHz);
        var parameters = new C3dParameterWriter();
        AddFrames(parameters, firstFrame, lastFrame, rateHz);
        AddChannels(parameters, signals, rateHz);
        AddEvents(parameters, events, shiftS);
        parameters.Text(C3dParameters.ExactRateKey, Invariant($"{rateHz:R}"));
        parameters.Text(C3dParameters.ClockShiftKey, Invariant($"{shiftS:R}"));
        byte[] section = parameters.Finish();
        int dataBlock = C3dHeader.OwnParameterBlock + (section.Length / C3dHeader.BlockBytes);
        stream.Write(C3dHeader.Build(signals.Count, firstFrame, lastFrame, rateHz, dataBlock));
        stream.Write(section);
        WriteSamples(stream, signals, cancellationToken);
    }

    private static void AddFrames(C3dParameterWriter parameters, int firstFrame, int lastFrame, double rateHz)
    {
        int frames = lastFrame - firstFrame + 1;
        parameters.Word("POINT:USED", 0);
        parameters.Real("POINT:SCALE", C3dHeader.FloatingPointScale);
        parameters.Real("POINT:RATE", rateHz);
        parameters.Text("POINT:UNITS", "mm");
        parameters.Texts("POINT:LABELS", []);
        parameters.Texts("POINT:DESCRIPTIONS", []);

        // Programs look in different places for a count beyond the header's, so it goes in all three.
        if (frames > ushort.MaxValue)
        {
            parameters.Real("POINT:FRAMES", frames);
            parameters.Real("POINT:LONG_FRAMES", frames);
        }
        else
        {
            parameters.Word("POINT:FRAMES", frames);
        }

        parameters.Words("TRIAL:ACTUAL_START_FIELD", [firstFrame & ushort.MaxValue, firstFrame >> 16]);
        parameters.Words("TRIAL:ACTUAL_END_FIELD", [lastFrame & ushort.MaxValue, lastFrame >> 16]);
        parameters.Word("FORCE_PLATFORM:USED", 0);
    }

    private static void AddChannels(C3dParameterWriter parameters, IReadOnlyList<Signal> signals, double rateHz)
    {
        parameters.Word("ANALOG:USED", signals.Count);
        parameters.Real("ANALOG:RATE", rateHz);
        parameters.Real("ANALOG:GEN_SCALE", 1);
        parameters.Text("ANALOG:FORMAT", "SIGNED");
        parameters.Word("ANALOG:BITS", 16);
        parameters.Texts("ANALOG:LABELS", signals.Select(signal => signal.Name));
        parameters.Texts(
            "ANALOG:DESCRIPTIONS",
            signals.Select(signal => string.Concat(signal.Kind.Take(LongestDescription)))
        );
        parameters.Texts("ANALOG:UNITS", signals.Select(signal => signal.Unit ?? ""));
        parameters.Reals("ANALOG:SCALE", signals.Select(_ => 1.0));
        parameters.Words("ANALOG:OFFSET", signals.Select(_ => 0));
    }

    private static void AddEvents(C3dParameterWriter parameters, IReadOnlyList<RecordingEvent> events, double shiftS)
    {
        if (events.FirstOrDefault(mark => !(Math.Abs(mark.TimeS - shiftS) < LatestEventS)) is { } distant)
        {
            throw new InputException(
                Invariant(
                    $"C3D cannot hold the event {Wording.Quote(distant.Label)} at {distant.TimeS:G7} s. "
                        + $"Put the events on the recording's clock."
                )
            );
        }

        if (events.Count > 0)
        {
            (string Context, string Label)[] names = [.. events.Select(mark => ContextAndLabel(mark.Label))];
            parameters.Word("EVENT:USED", events.Count);
            parameters.Texts("EVENT:CONTEXTS", names.Select(name => name.Context));
            parameters.Texts("EVENT:LABELS", names.Select(name => name.Label));
            parameters.RealPairs("EVENT:TIMES", events.Select(mark => MinutesAndSeconds(mark.TimeS - shiftS)));
        }
    }

    /// <summary>Gait software expects the side as the context, apart from the label.</summary>
    private static (string Context, string Label) ContextAndLabel(string name) =>
        name.Split(' ', 2) is [("Left" or "Right" or "General") and var side, [not ' ', ..] label]
            ? (side, label)
            : ("", name);

    private static (double Minutes, double Seconds) MinutesAndSeconds(double timeS)
    {
        double seconds = timeS % 60;
        return (Math.Round((timeS - seconds) / 60), seconds);
    }

    private static void WriteSamples(Stream stream, IReadOnlyList<Signal> signals, CancellationToken cancellationToken)
    {
        int count = signals[0].Clock.Count;
        int frameBytes = sizeof(float) * signals.Count;
        int framesPerWrite = Math.Min(WriteBytes / frameBytes, count);
        var buffer = new byte[framesPerWrite * frameBytes];
        var peaks = new double[signals.Count];
        int done = 0;
        while (done < count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int frames = Math.Min(framesPerWrite, count - done);
            foreach ((int channel, Signal signal) in signals.Index())
            {
                double peak = Encode(
                    signal.Samples.AsSpan(done, frames),
                    buffer.AsSpan(sizeof(float) * channel),
                    frameBytes
                );
                peaks[channel] = Math.Max(peaks[channel], peak);
            }

            stream.Write(buffer, 0, frames * frameBytes);
            done += frames;
        }

        CheckPrecision(signals, peaks);
        long paddingBytes = -(long)count * frameBytes & (C3dHeader.BlockBytes - 1);
        stream.Write(new byte[paddingBytes]);
    }

    /// <summary>Puts one channel's samples in successive frames, and returns the size of the largest.</summary>
    private static double Encode(ReadOnlySpan<double> samples, Span<byte> frames, int frameBytes)
    {
        double peak = 0;
        for (int frame = 0; frame < samples.Length; frame++)
        {
            // A missing sample stays missing, as one NaN whose bits are the same on every machine.
            float stored = float.NaN;
            if (double.IsFinite(samples[frame]))
            {
                stored = (float)samples[frame];
                peak = Math.Max(peak, Math.Abs(samples[frame]));
            }

            BinaryPrimitives.WriteSingleLittleEndian(frames[(frame * frameBytes)..], stored);
        }

        return peak;
    }

    private static void CheckPrecision(IReadOnlyList<Signal> signals, double[] peaks)
    {
        int lost = Array.FindIndex(peaks, peak => peak is (> 0 and < SmallestPeak) or > float.MaxValue);
        if (lost >= 0)
        {
            throw new InputException(
                Invariant(
                    $"{Wording.Quote(signals[lost].Name)} peaks at {peaks[lost]:G3}, "
                        + $"beyond C3D's single precision. Change its unit, or write .mat or .npz instead."
                )
            );
        }
    }
}
