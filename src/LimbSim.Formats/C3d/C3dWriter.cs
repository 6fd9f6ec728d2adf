using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>Writes C3D for Intel machines, in single precision, with no points and one sample a frame, so that any length fits exactly.</summary>
internal static class C3dWriter
{
    private const int WriteBytes = 1 << 18,
        LongestDescription = 40;
    private const double SmallestPeak = 1e-30,
        FloatingPointScale = -1;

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
                    $"{signals.Count:N0} channels at {rateHz:G7} Hz cannot be read back from C3D. Choose at most {Limits.MostChannels:N0} with --channels, and check the rate."
                )
            );
        }

        // Frames carry the start if the header can count that far. Whatever they leave over is kept in a parameter of our own.
        double framesBefore = Math.Round(clock.StartS * rateHz);
        int firstFrame = framesBefore >= 0 && framesBefore + clock.Count <= ushort.MaxValue ? (int)framesBefore + 1 : 1,
            lastFrame = firstFrame - 1 + clock.Count;
        double shiftS = clock.StartS - ((firstFrame - 1) / rateHz);
        var parameters = new C3dParameterWriter();
        AddFrames(parameters, firstFrame, lastFrame, rateHz);
        AddChannels(parameters, signals, rateHz);
        AddEvents(parameters, events, shiftS);
        parameters.Text(C3dParameters.ExactRateKey, Invariant($"{rateHz:R}"));
        parameters.Text(C3dParameters.ClockShiftKey, Invariant($"{shiftS:R}"));
        byte[] section = parameters.Finish();
        stream.Write(
            Header(signals.Count, firstFrame, lastFrame, rateHz, dataBlock: 2 + (section.Length / C3dHeader.BlockBytes))
        );
        stream.Write(section);
        WriteSamples(stream, signals, cancellationToken);
    }

    private static byte[] Header(int channels, int firstFrame, int lastFrame, double rateHz, int dataBlock)
    {
        var block = new byte[C3dHeader.BlockBytes];
        (block[0], block[1]) = (2, C3dHeader.Key);
        foreach (
            (int at, int word) in new[]
            {
                (4, channels),
                (6, firstFrame),
                (8, Math.Min(lastFrame, ushort.MaxValue)),
                (16, dataBlock),
                (18, 1),
                (C3dHeader.LongLabelsKeyAt, C3dHeader.LongLabelsKey),
            }
        )
        {
            BinaryPrimitives.WriteUInt16LittleEndian(block.AsSpan(at), (ushort)word);
        }

        BinaryPrimitives.WriteSingleLittleEndian(block.AsSpan(12), (float)FloatingPointScale);
        BinaryPrimitives.WriteSingleLittleEndian(block.AsSpan(20), (float)rateHz);
        return block;
    }

    private static void AddFrames(C3dParameterWriter parameters, int firstFrame, int lastFrame, double rateHz)
    {
        int frames = lastFrame - firstFrame + 1;
        parameters.Word("POINT:USED", 0);
        parameters.Real("POINT:SCALE", FloatingPointScale);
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
        // Whole minutes are exact in single precision up to 2^24.
        if (events.FirstOrDefault(mark => !(Math.Abs(mark.TimeS - shiftS) < 60.0 * (1 << 24))) is { } distant)
        {
            throw new InputException(
                Invariant(
                    $"C3D cannot hold the event {Wording.Quote(distant.Label)} at {distant.TimeS:G7} s. Put the events on the recording's clock."
                )
            );
        }

        if (events.Count > 0)
        {
            // Gait software expects the side as the context, apart from the label.
            string[][] named =
            [
                .. events.Select(mark =>
                    mark.Label.Split(' ', 2) is ["Left" or "Right" or "General", [not ' ', ..]] sided
                        ? sided
                        : ["", mark.Label]
                ),
            ];
            parameters.Word("EVENT:USED", events.Count);
            parameters.Texts("EVENT:CONTEXTS", named.Select(name => name[0]));
            parameters.Texts("EVENT:LABELS", named.Select(name => name[1]));
            parameters.RealPairs(
                "EVENT:TIMES",
                events
                    .Select(mark => mark.TimeS - shiftS)
                    .Select(timeS => (Math.Round((timeS - (timeS % 60)) / 60), timeS % 60))
            );
        }
    }

    private static void WriteSamples(Stream stream, IReadOnlyList<Signal> signals, CancellationToken cancellationToken)
    {
        int count = signals[0].Clock.Count,
            frameBytes = sizeof(float) * signals.Count,
            framesPerWrite = Math.Min(WriteBytes / frameBytes, count);
        var buffer = new byte[framesPerWrite * frameBytes];
        var peaks = new double[signals.Count];
        for (int done = 0, frames; done < count; done += frames)
        {
            cancellationToken.ThrowIfCancellationRequested();
            frames = Math.Min(framesPerWrite, count - done);
            foreach ((int channel, Signal signal) in signals.Index())
            {
                for (int frame = 0; frame < frames; frame++)
                {
                    // A missing sample stays missing, as one NaN whose bits are the same on every machine.
                    double value = signal.Samples[done + frame];
                    peaks[channel] = double.IsFinite(value)
                        ? Math.Max(peaks[channel], Math.Abs(value))
                        : peaks[channel];
                    BinaryPrimitives.WriteSingleLittleEndian(
                        buffer.AsSpan((frame * frameBytes) + (sizeof(float) * channel)),
                        double.IsFinite(value) ? (float)value : float.NaN
                    );
                }
            }

            stream.Write(buffer, 0, frames * frameBytes);
        }

        if (Array.FindIndex(peaks, peak => peak is (> 0 and < SmallestPeak) or > float.MaxValue) is >= 0 and var lost)
        {
            throw new InputException(
                Invariant(
                    $"{Wording.Quote(signals[lost].Name)} peaks at {peaks[lost]:G3}, beyond C3D's single precision. Change its unit, or write .mat or .npz instead."
                )
            );
        }

        stream.Write(new byte[(int)(-(long)count * frameBytes & (C3dHeader.BlockBytes - 1))]);
    }
}
