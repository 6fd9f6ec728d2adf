namespace LimbSim.Formats;

/// <summary>
/// The MATLAB export of CED's Spike2: a struct for each channel. A waveform has values and an interval; events and
/// markers have times.
/// </summary>
internal static class Spike2Mat
{
    public static FileContents? Read(MatFields[] structs, ReadOptions options)
    {
        MatFields[] waveforms = Array.FindAll(structs, each =>
            IsWaveform(each) && each.IsChosen(options.Variable, "values")
        );
        if (waveforms.Length == 0)
        {
            return null;
        }

        string path = waveforms[0].Path;
        Limits.Check(path, waveforms.Length, waveforms.Average(each => each.Array("values")!.Count));
        Signal[] signals = [.. waveforms.Select(SignalOf)];
        MatFields[] marks = Array.FindAll(structs, HoldsEvents);
        ArrayEvents.CheckCount(marks.Sum(each => each.Array("times")!.Count), path);
        Signal[] aligned = [.. signals.Select(signal => Aligned(signal, signals))];
        return new("spike2-mat", aligned) { Events = [.. marks.SelectMany(EventsOf)] };
    }

    private static bool IsChannel(MatFields fields) =>
        fields.Name.Length > 0 && (fields.Has("title") || fields.Has("length"));

    /// <summary>Spikes' shapes have values and an interval too, and codes beside them.</summary>
    private static bool IsWaveform(MatFields fields) =>
        IsChannel(fields)
        && fields.Array("values") is { Extents.Length: 1 }
        && fields.Has("interval")
        && !fields.Has("codes");

    private static bool HoldsEvents(MatFields fields) =>
        IsChannel(fields) && fields.Array("times") is { Extents.Length: <= 1 } && !fields.Has("interval");

    private static string TitleOf(MatFields fields) => fields.Text("title") ?? fields.Name;

    private static Signal SignalOf(MatFields fields)
    {
        double[] samples = fields.Numbers("values");
        if (fields.Array("values")!.IsOfIntegers)
        {
            // Values in floating point are already scaled.
            double scale = fields.Number("scale") ?? 1;
            double offset = fields.Number("offset") ?? 0;
            samples = [.. samples.Select(count => (count * scale) + offset)];
        }

        return new(TitleOf(fields), fields.Text("units"), ClockOf(fields, samples.Length), samples);
    }

    /// <summary>Only the times, which an export may leave out, show where sampling was paused.</summary>
    private static Clock ClockOf(MatFields fields, int count)
    {
        double rateHz = HeaderRate.OfInterval(fields.Number("interval"))
            ?? throw BadFile.Damaged(fields.Path, $"{Wording.Quote(fields.Name)} has no interval above zero");
        double[] timesS = fields.Numbers("times");
        if (timesS.Length < count)
        {
            return Clock.Even(count, rateHz, fields.Number("start") ?? 0);
        }

        var times = new NamedTimes(fields.Name + ".times (s)", timesS[..count]);
        return ArrayClock.Of(count, times, rateHz, givenRateHz: rateHz, fields.Path, []);
    }

    /// <summary>
    /// One converter takes the channels in turn, so they start within a sample of each other and may differ by one in
    /// length. Interpolating that away would smooth them, so they share a clock.
    /// </summary>
    private static Signal Aligned(Signal signal, Signal[] all)
    {
        Clock own = signal.Clock;
        bool IsSibling(Clock other) =>
            other.RateHz == own.RateHz
            && Math.Abs(other.StartS - own.StartS) * own.RateHz < 1
            && Math.Abs(other.Count - own.Count) <= 1;

        if (own.RateHz is not { } rateHz)
        {
            return signal;
        }

        Clock[] siblings = [own, .. all.Select(other => other.Clock).Where(IsSibling)];
        var shared = Clock.Even(siblings.Min(clock => clock.Count), rateHz, siblings.Min(clock => clock.StartS));
        double[] samples = shared.Count < own.Count ? signal.Samples[..shared.Count] : signal.Samples;
        return signal with { Clock = shared, Samples = samples };
    }

    private static IEnumerable<RecordingEvent> EventsOf(MatFields fields)
    {
        string title = TitleOf(fields);
        string[] texts = fields.Texts("text");
        double[] levels = fields.Numbers("level");

        // A marker has four codes, of which the first tells it apart. A key's is its letter.
        double[] codes = fields.Numbers("codes");
        bool areKeys = title == "Keyboard";
        string LabelOf(int index)
        {
            if (texts.ElementAtOrDefault(index) is { Length: > 0 } text)
            {
                return text;
            }

            if (index < levels.Length)
            {
                return title + (levels[index] == 0 ? " low" : " high");
            }

            return codes.ElementAtOrDefault(index) switch
            {
                0 => title,
                > ' ' and <= '~' and var key when areKeys => $"{title} {(char)key}",
                var code => Invariant($"{title} {code}"),
            };
        }

        return fields.Numbers("times").Select((timeS, index) => new RecordingEvent(timeS, LabelOf(index)));
    }
}
