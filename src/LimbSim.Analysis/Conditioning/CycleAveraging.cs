namespace LimbSim.Analysis;

/// <summary>Makes one mean cycle for each task and condition of each recording, and lays them end to end.</summary>
/// <param name="LowPassHz">For a recording with a rate, if the recipe gives no cut-off and no RMS window.</param>
internal sealed record CycleAveraging(double LowPassHz) : IOwnShaping
{
    private const int LeastCycles = 2;
    private const int LeastCyclesInPaper = 10;
    private const int LeastSamplesInCycle = 10;

    public bool AveragesRepeats => true;

    public bool HasLowPass => true;

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        // Stance and swing share the points in their own proportion, since stretching each on its own would hide a
        // phase shift.
        int points = 2 * recipe.PointsPerPhase;
        notes.PointsPerCycle = points;
        var parts = new Sampled[filtered.Length];
        foreach ((int index, Recording recording) in filtered.Index())
        {
            bool isMarked = recording.Trials.Count + recording.Events.Count > 0;
            Sampled part = isMarked
                ? Averaged(recipe, recording, points, notes)
                : TakenAsMeanCycle(recipe, recording, points, notes);
            parts[index] = filtered.Length > 1 ? Labelled(part, index) : part;
        }

        Sampled kept = Joiner.Join(parts, filtered, notes);
        (Recording scaled, double[] scales) = Normalizer.Apply(recipe.Normalize, kept.Data, [kept.Data], notes);
        return (kept with { Data = scaled }, scales);
    }

    /// <summary>A lone cycle with no label is named after its recording, to tell it from the others.</summary>
    private static Sampled Labelled(Sampled part, int recordingIndex)
    {
        if (part.Episodes is not [{ Task: "", Condition: "" } only])
        {
            return part;
        }

        return part with
        {
            Episodes = [only with { Task = Invariant($"recording {recordingIndex + 1}") }],
        };
    }

    private static Sampled TakenAsMeanCycle(Recipe recipe, Recording recording, int points, ConditioningNotes notes)
    {
        CheckIsMeanCycle(recipe, recording);
        int count = recording.Clock.Count;
        if (count > points + 1)
        {
            notes.Warn(
                Invariant($"A file of {count} rows was taken as one mean cycle. ")
                    + "If it holds several cycles, pass --rate and --events."
            );
        }

        notes.Did($"taken as ready mean cycles, with no filtering, at {points} points each");
        double[] positions = [.. Enumerable.Range(0, points).Select(point => (double)point * count / points)];

        // A cycle ends where it began.
        double[][] rows = [.. recording.Rows.Select(row => Interpolation.At([.. row, row[0]], positions))];
        return new(recording.With(rows, Clock.Counted(points)), [new(0, points)]);
    }

    private static void CheckIsMeanCycle(Recipe recipe, Recording recording)
    {
        if (recording.Clock.IsInSeconds || recipe.Rectify == true || recipe.Cycles is not null)
        {
            throw InputException.At(
                recording.Source,
                $"the ivanenko recipe averages gait cycles, and nothing marks any here. Pass --events FILE; "
                    + $"or, if this is one mean cycle already, give it no times in seconds, no --rate and no --cycles."
            );
        }

        if (recording.Clock.Count < LeastSamplesInCycle)
        {
            throw InputException.At(
                recording.Source,
                $"a mean cycle needs at least {LeastSamplesInCycle} points, and this has {recording.Clock.Count}. "
                    + $"Give a row for each point and a column for each muscle."
            );
        }
    }

    private Sampled Averaged(Recipe recipe, Recording recording, int points, ConditioningNotes notes)
    {
        Trial[] trials = TrialCutter.Of(recording, recipe.Cycles);
        Trial[][] groups = [.. trials.GroupBy(trial => (trial.Task, trial.Condition), (_, cycles) => cycles.ToArray())];
        foreach (Trial[] cycles in groups)
        {
            CheckCount(recording, cycles, notes);
        }

        Recording smooth = Smoothed(recipe, recording, notes);
        List<double>[] rows = [.. smooth.Rows.Select(_ => new List<double>())];
        var timesS = new List<double>();
        var episodes = new List<Episode>();
        foreach (Trial[] cycles in groups)
        {
            double[][] positions = [.. cycles.Select(cycle => Positions(recording, cycle, points))];
            foreach ((List<double> means, double[] samples) in rows.Zip(smooth.Rows))
            {
                means.AddRange(Waveforms.Mean(positions.Select(cycle => Interpolation.At(samples, cycle))));
            }

            // Each mean takes the times of its first cycle.
            Trial first = cycles[0];
            episodes.Add(new(timesS.Count, points, first.Task, first.Condition));
            timesS.AddRange(TimesS(first, points));
        }

        notes.Did($"interpolated to {points} points a cycle, and averaged over the cycles of each task and condition");
        return new(recording.With([.. rows.Select(row => row.ToArray())], Clock.At([.. timesS])), episodes);
    }

    private static IEnumerable<double> TimesS(Trial cycle, int points) =>
        Enumerable.Range(0, points).Select(point => double.Lerp(cycle.StartS, cycle.EndS, (double)point / points));

    /// <summary>Where a cycle's points lie among the recording's samples.</summary>
    private static double[] Positions(Recording recording, Trial cycle, int points)
    {
        double rateHz = recording.Clock.RateHz!.Value;
        double first = (cycle.StartS - recording.Clock.StartS) * rateHz;
        double length = (cycle.EndS - cycle.StartS) * rateHz;
        if (length >= LeastSamplesInCycle)
        {
            return [.. Enumerable.Range(0, points).Select(point => first + (point * length / points))];
        }

        throw InputException.At(
            recording.Source,
            $"the cycle from {cycle.StartS} to {cycle.EndS} s has fewer than {LeastSamplesInCycle} samples. "
                + $"Give its times in seconds, or leave it out with --cycles."
        );
    }

    private static void CheckCount(Recording recording, Trial[] cycles, ConditioningNotes notes)
    {
        if (cycles.Length < LeastCycles)
        {
            string label = MeanCycle.LabelOf(cycles[0].Task, cycles[0].Condition);
            string ofLabel = label.Length > 0 ? $" of {Wording.Quote(label)}" : "";
            throw InputException.At(
                recording.Source,
                $"there is only one cycle{ofLabel}, too few to average. "
                    + $"Give at least {LeastCycles} with the same task and condition; the paper has 10 to 15."
            );
        }

        if (cycles.Length < LeastCyclesInPaper)
        {
            notes.Warn("Some mean cycles rest on fewer than the paper's 10 to 15 cycles, so noise may add factors.");
        }
    }

    private Recording Smoothed(Recipe recipe, Recording recording, ConditioningNotes notes)
    {
        bool isFastEnough = recording.Clock.RateHz > 2 * LowPassHz;
        if (recipe.LowPassHz is not null || recipe.Smooths || !isFastEnough)
        {
            return recording;
        }

        var lowPass = new Recipe
        {
            LowPassHz = LowPassHz,
            Filter = recipe.Filter,
            FilterOrder = recipe.FilterOrder,
            ExpectsAmplitudes = recipe.Rectify == true || recipe.ExpectsAmplitudes,
        };
        return EnvelopeFilter.Apply(lowPass, recording, notes, Job.Unwatched);
    }
}
