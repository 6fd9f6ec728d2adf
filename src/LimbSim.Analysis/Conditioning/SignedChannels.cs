namespace LimbSim.Analysis;

/// <summary>
/// Torques or kinematics that are factorised beside the muscles. They keep their sign, so of a recipe's filters they
/// get only the low-pass.
/// </summary>
/// <param name="Signals">For each recording, one recording of each signed channel, on its own clock.</param>
/// <param name="DelayMs">Each is read this much later than the EMG, since force lags excitation.</param>
internal sealed record SignedChannels(Recording[][] Signals, double DelayMs)
{
    private const string Key = "analysis.signed";

    // A channel that stays this far from zero, as a share of its largest value, is mostly an offset.
    private const double LeastOffsetShare = 0.3;

    // A file of movement may end this much short of the EMG, and its last value then holds.
    private const double MostUncoveredS = 0.1;

    public int Count => Signals[0].Length;

    private string[] Names => [.. Signals[0].Select(signal => signal.Channels[0])];

    /// <summary>Finds each name among a recording's own channels, or else among its kinematics or torques.</summary>
    public static SignedChannels In(IReadOnlyList<Recording> recordings, IReadOnlyList<string> names, double delayMs) =>
        new([.. recordings.Select(recording => Find(names, recording))], delayMs);

    /// <summary>A recording's other channels.</summary>
    public Recording TakenFrom(Recording recording)
    {
        string[] muscles = [.. recording.Channels.Where(channel => NameMatch.IndexOf(channel, Names) < 0)];
        return muscles.Length > 0
            ? recording.WithChannels(muscles)
            : throw InputException.ForKey(
                Key,
                $"names every channel of {recording.Source}. Leave the muscles out of it."
            );
    }

    /// <summary>The envelopes of each recording, with the signed channels after them.</summary>
    public Recording[] AddTo(Recording[] envelopes, Recipe recipe, ConditioningNotes notes, Job job)
    {
        string[] names = Names;
        if (recipe.OwnShaping is not null)
        {
            throw InputException.ForKey(
                Key,
                $"names {Wording.List(names)}, and the {recipe.Name} recipe takes muscles alone. Use --recipe auto.",
                "analysis.recipe"
            );
        }

        string delay = DelayMs == 0 ? "" : Invariant($", read {DelayMs} ms later");
        string filter = recipe.LowPassHz > 0 ? " and given the low-pass filter alone" : "";
        notes.Did($"joined by the signed {Wording.List(names)}{delay}{filter}");
        Recipe lowPass = Recipe.None with
        {
            LowPassHz = recipe.LowPassHz,
            Filter = recipe.Filter,
            FilterOrder = recipe.FilterOrder,
        };
        return [.. envelopes.Zip(Signals, Joined)];

        Recording Joined(Recording envelope, Recording[] signals)
        {
            double[][] rows = [.. signals.Select(signal => OnClockOf(envelope, signal, notes))];
            var signed = new Recording(names, rows, envelope.Clock) { Source = envelope.Source };
            return envelope.WithMore(names, EnvelopeFilter.Apply(lowPass, signed, new(), job).Rows);
        }
    }

    private static Recording[] Find(IReadOnlyList<string> names, Recording recording)
    {
        Recording[] found = [.. names.Select(name => Find(name, recording))];
        if (found.Length == 0 || found.DistinctBy(signal => signal.Channels[0]).Count() < found.Length)
        {
            throw InputException.ForKey(Key, $"is empty or repeats a channel. Name each once.");
        }

        return found;
    }

    private static Recording Find(string name, Recording recording)
    {
        // A long list is cut short, so the muscles, which are least likely to be meant, come last.
        List<string> known = [.. recording.UnreadChannels];
        foreach (Recording source in SourcesOf(recording))
        {
            if (NameMatch.IndexOf(name, source.Channels) is >= 0 and int index)
            {
                return new([source.Channels[index]], [source.Rows[index]], source.Clock) { Source = source.Source };
            }

            known.InsertRange(source == recording ? known.Count : 0, source.Channels);
        }

        throw InputException.ForKey(
            Key,
            $"names {Wording.Quote(name)}, which {recording.Source} lacks; the nearest is "
                + $"{Wording.Quote(Wording.Nearest(name, known))}. Use names from {Wording.List(known.Distinct())}, "
                + $"or pass the file that has it with --kinematics."
        );
    }

    /// <summary>Each is read only if those before it lack the name.</summary>
    private static IEnumerable<Recording> SourcesOf(Recording recording) =>
        new[] { new(recording), recording.Kinematics, recording.Torque }
            .OfType<Lazy<Recording>>()
            .Select(source => source.Value);

    private static void WarnOfOffset(Recording signal, ConditioningNotes notes)
    {
        double[] row = signal.Rows[0];
        double farthest = row.MaxBy(Math.Abs);
        if (row.All(value => value / farthest > LeastOffsetShare))
        {
            notes.Warn(
                $"{Wording.Quote(signal.Channels[0])} never comes near zero, and the synergies must then make its level "
                    + "as well as its changes. Subtract its value at rest, or use its velocity or acceleration."
            );
        }
    }

    private double[] OnClockOf(Recording envelope, Recording signal, ConditioningNotes notes)
    {
        Clock clock = envelope.Clock;
        Clock own = signal.Clock;
        bool covers = own.StartS <= clock.StartS + MostUncoveredS && own.EndS >= clock.EndS - MostUncoveredS;
        if (own.IsInSeconds != clock.IsInSeconds || !covers)
        {
            throw InputException.At(
                signal.Source,
                $"{Wording.Quote(signal.Channels[0])} does not cover the EMG, which runs from {clock.StartS:G6} to "
                    + $"{clock.EndS:G6} s. Give it with times in seconds, on the EMG's clock."
            );
        }

        if (DelayMs != 0 && !clock.IsInSeconds)
        {
            throw InputException.At(envelope.Source, $"it has no times, which signed_delay_ms needs. Pass --rate.");
        }

        WarnOfOffset(signal, notes);
        return Interpolation.OnClock(signal, Clock.At(Vectors.Shifted(clock.ToArray(), DelayMs / 1000))).Rows[0];
    }
}
