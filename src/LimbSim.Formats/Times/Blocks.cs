namespace LimbSim.Formats;

/// <summary>
/// Lays blocks that were recorded apart end to end, on the first one's clock, and keeps their joins out of an analysis.
/// </summary>
internal static class Blocks
{
    /// <summary>About as far as the usual filters spread the step at a join.</summary>
    private const double MarginS = 0.1;

    /// <summary>A margin takes no more of a short block than this.</summary>
    private const double MostShareInMargin = 0.25;

    /// <summary>Padding the channels that were off may make a recording this many times larger.</summary>
    private const int MostGrowth = 64;

    private const double RateTolerance = 1e-4;

    public static FileContents Joined(string format, IEnumerable<Block> recorded, string path)
    {
        Block[] all = [.. recorded.Where(block => !block.IsEmpty)];
        if (all.Length == 0)
        {
            throw BadFile.NoChannels(path);
        }

        var warnings = new List<string>();
        (Block[] blocks, Signal?[] models) = Alike(all, path, warnings);
        double[] offsetsS = OffsetsS(blocks);
        double startS = blocks[0].Clock.StartS;
        CheckSize(blocks, models, offsetsS[^1], path);
        var signals = new List<Signal>();
        foreach ((int channel, Signal? model) in models.Index())
        {
            if (model is not null)
            {
                signals.Add(Laid([.. blocks.Select(block => block.Signals[channel])], model, offsetsS, startS));
            }
        }

        if (blocks.Length > 1)
        {
            warnings.Add(JoinsWarning([.. offsetsS[1..^1].Select(offsetS => startS + offsetS)], path));
        }

        RecordingEvent[] events = [.. blocks.SelectMany((block, i) => EventsFrom(block, startS + offsetsS[i]))];
        return new(format, signals) { Events = events, Warnings = warnings };
    }

    /// <summary>Marks what lies beside each of a signal's joins as a long gap, to be cut out after filtering.</summary>
    public static Recording WithJoinsCut(Recording recording, Signal signal)
    {
        if (signal.Joins.Count == 0)
        {
            return recording;
        }

        double[] edgesS = [signal.Clock.StartS, .. signal.Joins.Select(join => signal.Clock[join]), signal.Clock.EndS];
        double MarginIn(int block) => Math.Min(MarginS, MostShareInMargin * (edgesS[block + 1] - edgesS[block]));
        Gap GapAt(int edge) => new(edgesS[edge] - MarginIn(edge - 1), edgesS[edge] + MarginIn(edge));

        return recording.WithGaps([.. Enumerable.Range(1, signal.Joins.Count).Select(GapAt)]);
    }

    /// <summary>The blocks that can be joined to the longest, and each channel as the longest of them has it.</summary>
    private static (Block[] Blocks, Signal?[] Models) Alike(Block[] all, string path, List<string> warnings)
    {
        Signal?[] models = all.MaxBy(block => block.DurationS)!.Signals;
        var unlike = new SortedSet<int>();
        foreach ((int index, Block block) in all.Index().OrderByDescending(each => each.Item.DurationS))
        {
            if (block.Signals.Length == models.Length && models.Zip(block.Signals, CanJoin).All(can => can))
            {
                models = [.. models.Zip(block.Signals, (model, signal) => model ?? signal)];
            }
            else
            {
                unlike.Add(index);
            }
        }

        if (unlike.Count > 0)
        {
            string numbers = Wording.List(unlike.Select(index => Invariant($"block {index + 1}")));
            warnings.Add(
                $"{path}: left out because the channels, rates or units are not those of the longest block: "
                    + $"{numbers}. To read such a block, export it alone."
            );
        }

        return ([.. all.Where((_, index) => !unlike.Contains(index))], models);
    }

    private static bool CanJoin(Signal? model, Signal? signal)
    {
        if (model is null || signal is null)
        {
            return true;
        }

        bool hasSameRate = Math.Abs((RateHz(signal) / RateHz(model)) - 1) < RateTolerance;
        return hasSameRate && signal.Name == model.Name && Gain(signal.Unit, model.Unit) is not null;
    }

    private static double RateHz(Signal signal) => signal.Clock.RateHz!.Value;

    /// <summary>A channel's range may change between blocks, and its unit with it. Null if none converts.</summary>
    private static double? Gain(string? from, string? to) => from == to ? 1 : Volts(from) / Volts(to);

    private static double? Volts(string? unit) =>
        unit switch
        {
            "V" => 1,
            "mV" => 1e-3,
            "uV" or "µV" or "μV" => 1e-6,
            _ => null,
        };

    /// <summary>How long after the first block each one starts, and last, how long they all take.</summary>
    private static double[] OffsetsS(Block[] blocks)
    {
        var offsetsS = new double[blocks.Length + 1];
        for (int i = 0; i < blocks.Length; i++)
        {
            offsetsS[i + 1] = offsetsS[i] + blocks[i].DurationS;
        }

        return offsetsS;
    }

    private static void CheckSize(Block[] blocks, Signal?[] models, double durationS, string path)
    {
        double[] counts = [.. models.OfType<Signal>().Select(model => durationS * RateHz(model))];
        Limits.Check(path, counts.Length, counts.Max());
        IEnumerable<Signal> pieces = blocks.SelectMany(block => block.Signals).OfType<Signal>();
        if (counts.Sum() > MostGrowth * pieces.Sum(piece => (double)piece.Samples.Length))
        {
            throw InputException.At(path, $"its blocks have few channels in common. Export one block at a time.");
        }
    }

    /// <summary>One channel's pieces in a row. It is missing wherever it was off.</summary>
    private static Signal Laid(Signal?[] pieces, Signal model, double[] offsetsS, double startS)
    {
        if (pieces.Length == 1)
        {
            return model;
        }

        int[] edges = [.. offsetsS.Select(offsetS => (int)Math.Round(offsetS * RateHz(model)))];
        var samples = new double[Math.Max(1, edges[^1])];
        Array.Fill(samples, double.NaN);
        foreach ((int block, Signal? piece) in pieces.Index())
        {
            if (piece is not null)
            {
                int count = Math.Min(piece.Samples.Length, edges[block + 1] - edges[block]);
                double gain = Gain(piece.Unit, model.Unit)!.Value;
                Vectors.Scaled(piece.Samples, gain).AsSpan(0, count).CopyTo(samples.AsSpan(edges[block]));
            }
        }

        int[] joins = [.. edges[1..^1].Where(edge => edge < samples.Length)];
        var clock = Clock.Even(samples.Length, RateHz(model), startS);
        return model with { Clock = clock, Samples = samples, Joins = joins };
    }

    private static IEnumerable<RecordingEvent> EventsFrom(Block block, double newStartS)
    {
        double shiftS = newStartS - block.Clock.StartS;
        return block.Events.Select(mark => new RecordingEvent(mark.TimeS + shiftS, mark.Label));
    }

    private static string JoinsWarning(double[] joinsS, string path)
    {
        string times = Wording.List(joinsS.Select(joinS => Invariant($"{joinS:G8}")));
        return Invariant(
            $"{path}: its {joinsS.Length + 1} blocks were recorded apart, and are laid end to end, "
                + $"with {(joinsS.Length == 1 ? "a join" : "joins")} at {times} s. An analysis of this file cuts out "
                + $"up to {MarginS} s on each side of a join, and any cycle or trial that reaches there. "
                + $"A converted copy does not mark the joins."
        );
    }
}
