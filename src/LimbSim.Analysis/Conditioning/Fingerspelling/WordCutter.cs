namespace LimbSim.Analysis;

/// <summary>Smooths a session's EMG, corrects sudden changes of gain, and cuts each word into transitions.</summary>
internal static class WordCutter
{
    private const double SmoothingMs = 5;

    /// <param name="rectified">The session's recordings, in order.</param>
    /// <param name="selection">The trials to use of each; all if null.</param>
    /// <param name="binRateHz">The rate to average down to; the recording's own if null.</param>
    /// <param name="points">The points in each transition.</param>
    /// <param name="notes">Told what was done.</param>
    public static SpelledSession Cut(
        IReadOnlyList<Recording> rectified,
        string? selection,
        double? binRateHz,
        int points,
        ConditioningNotes notes
    )
    {
        string source = rectified[0].Source;
        SessionTrial[] trials = TrialsOf(rectified, selection);
        SessionTrial[] words = [.. trials.Where(each => !StaticGains.IsStatic(each.Trial))];
        if (words.Length == 0)
        {
            throw InputException.At(
                source,
                $"all its trials are static, so there is no transition to analyse. "
                    + $"Add the trials in which words were spelled."
            );
        }

        Recording[] envelopes =
        [
            .. rectified.Select(part => ExponentialSmoother.Apply(part, binRateHz, SmoothingMs, notes)),
        ];
        IEnumerable<int> partsWithWords = words.Select(word => word.Part).Distinct();
        Dictionary<int, JointSpeed> speeds = partsWithWords.ToDictionary(
            part => part,
            part => new JointSpeed(rectified[part])
        );
        GainStep[] gainSteps = FindGainSteps(trials, envelopes, notes);
        if (words.Length == trials.Length)
        {
            notes.Warn("No trial's task starts with 'static', so the channels' gains were taken to be steady.");
        }

        notes.Did(
            $"cut {SpelledWord.DelayMs} ms before the minima of joint speed, into transitions of {points} points"
        );
        double[] clockShiftsS = ClockShiftsS(rectified);
        var spelled = new List<SpelledWord>();
        foreach ((Trial trial, int index, int part) in words)
        {
            double[] gains = GainsAt(index, gainSteps, envelopes[part].Channels.Count);
            if (SpelledWord.Cut(trial, envelopes[part], speeds[part], points, gains, clockShiftsS[part]) is { } word)
            {
                spelled.Add(word);
            }
        }

        if (spelled.Count < words.Length)
        {
            notes.Warn(
                $"Left out {Wording.Count(words.Length - spelled.Count, "trial")} "
                    + "in which the joint speed has fewer humps than the word has letters."
            );
        }

        return new(source, [.. words.Select(word => word.Trial)], [.. spelled], gainSteps);
    }

    private static SessionTrial[] TrialsOf(IReadOnlyList<Recording> recordings, string? selection)
    {
        var all = new List<SessionTrial>();
        foreach ((int part, Recording recording) in recordings.Index())
        {
            Trial[] trials = recording.Trials.Count > 0 ? TrialCutter.Of(recording, selection) : [];
            if (trials.Length == 0 || !trials.All(trial => trial.Task.Any(char.IsLetter)))
            {
                throw InputException.At(
                    recording.Source,
                    $"the klein-breteler recipe needs trials that each name a word. "
                        + $"Pass --events FILE with start_s, end_s, the word as task, and the block as condition."
                );
            }

            foreach (Trial trial in trials)
            {
                all.Add(new(trial, all.Count, part));
            }
        }

        return [.. all];
    }

    private static GainStep[] FindGainSteps(SessionTrial[] trials, Recording[] envelopes, ConditioningNotes notes)
    {
        double[][] levels = [.. trials.Select(each => LevelsOf(envelopes[each.Part], each.Trial))];
        GainStep[] steps = StaticGains.Find([.. trials.Select(each => each.Trial)], levels);
        foreach (GainStep step in steps)
        {
            string channel = envelopes[0].Channels[step.Channel];
            double fromS = trials[step.FirstTrial].Trial.StartS;
            notes.Did(
                $"corrected for a change of gain in {channel}, by a factor of {step.Factor:G3} from {fromS:F1} s, "
                    + $"that the static trials showed"
            );
        }

        return steps;
    }

    /// <summary>Each channel's mean amplitude in a trial.</summary>
    private static double[] LevelsOf(Recording envelope, Trial trial)
    {
        Clock clock = envelope.Clock;
        int first = Math.Min(clock.FirstAtOrAfter(trial.StartS), clock.Count - 1);
        int count = Math.Max(1, clock.FirstAtOrAfter(trial.EndS) - first);
        return [.. envelope.Rows.Select(row => Stats.Mean(row.AsSpan(first, count)))];
    }

    private static double[] GainsAt(int trial, GainStep[] steps, int channelCount)
    {
        double[] gains = [.. Enumerable.Repeat(1.0, channelCount)];
        foreach (GainStep step in steps.Where(step => step.FirstTrial <= trial))
        {
            gains[step.Channel] *= step.Factor;
        }

        return gains;
    }

    /// <summary>What to add to each recording's times, so that it follows on from the one before.</summary>
    private static double[] ClockShiftsS(IReadOnlyList<Recording> recordings)
    {
        var shiftsS = new double[recordings.Count];
        double earlierS = 0;
        for (int part = 0; part < recordings.Count; part++)
        {
            Clock clock = recordings[part].Clock;
            shiftsS[part] = recordings[0].Clock.StartS - clock.StartS + earlierS;
            earlierS += clock.Count * clock.TypicalStepS();
        }

        return shiftsS;
    }

    /// <summary>A trial, its place among all the session's trials, and which of the recordings it is in.</summary>
    private sealed record SessionTrial(Trial Trial, int Index, int Part);
}
