namespace LimbSim.Analysis;

/// <summary>Makes one mean cycle for each task and condition of each recording, and lays them end to end.</summary>
/// <param name="LowPassHz">The cut-off for a recording with a rate, if the recipe has no smoothing of its own.</param>
internal sealed record CycleAveraging(double LowPassHz) : IOwnShaping
{
    private const int LeastCycles = 2,
        LeastCyclesInPaper = 10,
        LeastReadyPoints = 10;

    public (Sampled Kept, double[] Scales) Shape(Recipe recipe, Recording[] filtered, ConditioningNotes notes)
    {
        // Stance and swing share the points in their own proportion, since stretching each on its own would hide a phase shift.
        int points = 2 * recipe.PointsPerPhase;
        notes.PointsPerCycle = points;
        Sampled[] parts =
        [
            .. filtered.Select(
                (recording, i) =>
                {
                    Sampled part =
                        recording.Trials.Count + recording.Events.Count > 0
                            ? Averaged(recipe, recording, points, notes)
                            : Ready(recipe, recording, points, notes);
                    return filtered.Length > 1 && part.Episodes is [{ Task: "", Condition: "" } only]
                        ? part with
                        {
                            Episodes = [only with { Task = Invariant($"recording {i + 1}") }],
                        }
                        : part;
                }
            ),
        ];
        Sampled kept = Conditioner.Join(parts, filtered, notes);
        (Recording scaled, double[] scales) = Normalizer.Apply(recipe.Normalize, kept.Data, [kept.Data], notes);
        return (kept with { Data = scaled }, scales);
    }

    private static Sampled Ready(Recipe recipe, Recording recording, int points, ConditioningNotes notes)
    {
        int count = recording.Clock.Count;
        if (recording.Clock.IsInSeconds || recipe.Rectify == true || recipe.Cycles is not null)
        {
            throw InputException.At(
                recording.Source,
                $"the ivanenko recipe averages gait cycles, and nothing marks any here. Pass --events FILE; or, if this is one mean cycle already, give it no times in seconds, no --rate and no --cycles."
            );
        }

        if (count < LeastReadyPoints)
        {
            throw InputException.At(
                recording.Source,
                $"a mean cycle needs at least {LeastReadyPoints} points, and this has {count}. Give a row for each point and a column for each muscle."
            );
        }

        if (count > points + 1)
        {
            notes.Warn(
                Invariant(
                    $"A file of {count} rows was taken as one mean cycle. If it holds several cycles, pass --rate and --events."
                )
            );
        }

        notes.Did($"taken as ready mean cycles, with no filtering, at {points} points each");
        double[] positions = [.. Enumerable.Range(0, points).Select(point => (double)point * count / points)];
        return new(
            recording.With(
                [.. recording.Rows.Select(row => Interpolation.At([.. row, row[0]], positions))],
                Clock.Counted(points)
            ),
            [new(0, points)]
        );
    }

    private static double[] Positions(Recording recording, Trial cycle, int points)
    {
        double rateHz = recording.Clock.RateHz!.Value,
            first = (cycle.StartS - recording.Clock.StartS) * rateHz,
            length = (cycle.EndS - cycle.StartS) * rateHz;
        return length >= LeastReadyPoints
            ? [.. Enumerable.Range(0, points).Select(point => first + (point * length / points))]
            : throw InputException.At(
                recording.Source,
                $"the cycle from {cycle.StartS} to {cycle.EndS} s has fewer than {LeastReadyPoints} samples. Give its times in seconds, or leave it out with --cycles."
            );
    }

    private static void CheckCount(Recording recording, Trial[] cycles, ConditioningNotes notes)
    {
        string label = MeanCycle.LabelOf(cycles[0].Task, cycles[0].Condition),
            of = label.Length > 0 ? $" of {Wording.Quote(label)}" : "";
        if (cycles.Length < LeastCycles)
        {
            throw InputException.At(
                recording.Source,
                $"there is only one cycle{of}, too few to average. Give at least {LeastCycles} with the same task and condition; the paper has 10 to 15."
            );
        }

        if (cycles.Length < LeastCyclesInPaper)
        {
            notes.Warn("Some mean cycles rest on fewer than the paper's 10 to 15 cycles, so noise may add factors.");
        }
    }

    private Sampled Averaged(Recipe recipe, Recording recording, int points, ConditioningNotes notes)
    {
        Trial[][] groups =
        [
            .. TrialCutter
                .Of(recording, recipe.Cycles)
                .GroupBy(trial => (trial.Task, trial.Condition))
                .Select(group => group.ToArray()),
        ];
        Array.ForEach(groups, cycles => CheckCount(recording, cycles, notes));
        Recording smooth = Smoothed(recipe, recording, notes);
        double[][][] positions =
        [
            .. groups.Select(cycles => cycles.Select(cycle => Positions(recording, cycle, points)).ToArray()),
        ];
        double[][] rows =
        [
            .. smooth.Rows.Select(row =>
                positions
                    .SelectMany(cycles =>
                        Vectors.Combine(
                            [.. cycles.Select(cycle => Interpolation.At(row, cycle))],
                            [.. cycles.Select(_ => 1.0 / cycles.Length)]
                        )
                    )
                    .ToArray()
            ),
        ];
        notes.Did($"interpolated to {points} points a cycle, and averaged over the cycles of each task and condition");

        // Each mean takes the times of its first cycle.
        double[] timesS =
        [
            .. groups.SelectMany(cycles =>
                Enumerable
                    .Range(0, points)
                    .Select(point => double.Lerp(cycles[0].StartS, cycles[0].EndS, (double)point / points))
            ),
        ];
        return new(
            recording.With(rows, Clock.At(timesS)),
            [.. groups.Select((cycles, i) => new Episode(i * points, points, cycles[0].Task, cycles[0].Condition))]
        );
    }

    private Recording Smoothed(Recipe recipe, Recording recording, ConditioningNotes notes) =>
        recipe.LowPassHz > 0 || recipe.RmsWindowMs > 0 || !(recording.Clock.RateHz > 2 * LowPassHz)
            ? recording
            : EnvelopeFilter.Apply(
                new()
                {
                    LowPassHz = LowPassHz,
                    Filter = recipe.Filter,
                    FilterOrder = recipe.FilterOrder,
                    ExpectsAmplitudes = recipe.Rectify == true || recipe.ExpectsAmplitudes,
                },
                recording,
                notes,
                Job.Unwatched
            );
}
