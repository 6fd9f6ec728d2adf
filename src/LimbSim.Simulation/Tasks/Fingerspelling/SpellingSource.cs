using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>Plays a session of fingerspelling. Each muscle has a time course of its own, so the motoneurons are fed directly.</summary>
internal static class SpellingSource
{
    private const int TruePoints = 100,
        SamplesBetweenReports = 1 << 14;

    public static Dataset Run(SimulationSettings settings, FingerspellingSettings task, Job job)
    {
        var clock = Clock.Even(settings.SampleCount, settings.RateHz);
        var schedule = new SpellingSchedule(task, settings.Seed);
        var hand = new SpellingHand(task, settings.Seed);
        var musculature = new Musculature(
            [
                .. task.Muscles.Select(
                    (_, own) => task.Muscles.Select((_, i) => i == own ? settings.Synergies.OpenLoopDrive : 0).ToArray()
                ),
            ],
            settings
        );
        Played[] played = Perform(schedule, hand, task, clock, settings.Seed);
        Excite(musculature.Pool, schedule, played, hand, task, clock, settings.Seed, job);
        var electrodes = new ElectrodeArray(settings, musculature);
        Recording emg = electrodes.Record(clock, null);
        StepGain(emg, schedule, task, settings.Seed);
        Recording speed = Speed(schedule, task, settings);
        job.Report("Simulating", 1);
        return new(
            settings,
            emg.WithTrials([.. schedule.Words, .. schedule.Holds.Select(hold => hold.Trial)])
                .WithKinematics(() => speed),
            Truth(hand, played, electrodes.Weights, clock),
            null,
            [.. RecordingChain.Warnings(settings), .. musculature.Pool.Warnings]
        );
    }

    private static Played[] Perform(
        SpellingSchedule schedule,
        SpellingHand hand,
        FingerspellingSettings task,
        Clock clock,
        long seed
    )
    {
        RandomStream uses = new(seed, "spelling-trial-uses"),
            slips = new(seed, "spelling-wrong-letters");
        return
        [
            .. schedule
                .Moves.Where(move => move.Transition is not null)
                .Select(move =>
                {
                    int transition = move.IsFumbled ? slips.Below(hand.Uses.Length) : move.Transition!.Value;
                    return new Played(
                        Samples(clock, move.StartS, move.StartS + move.LengthS),
                        transition,
                        [.. hand.Uses[transition].Select(use => use * (1 + (task.TrialSpread * uses.Normal())))],
                        move.Block
                    );
                }),
        ];
    }

    private static Range Samples(Clock clock, double startS, double endS) =>
        clock.FirstAtOrAfter(startS)..clock.FirstAtOrAfter(endS);

    /// <summary>The inputs are laid out where the excitations will go, and each is read before it is written over.</summary>
    private static void Excite(
        Motoneurons pool,
        SpellingSchedule schedule,
        Played[] played,
        SpellingHand hand,
        FingerspellingSettings task,
        Clock clock,
        long seed,
        Job job
    )
    {
        double[][] rows = pool.Excitations;
        Workers.For(rows.Length, muscle =>
        {
            schedule.Words.ForEach(word =>
                rows[muscle].AsSpan(Samples(clock, word.StartS, word.EndS)).Fill(task.Posture)
            );
            schedule.Holds.ForEach(hold =>
                rows[muscle]
                    .AsSpan(Samples(clock, hold.Trial.StartS, hold.Trial.EndS))
                    .Fill(task.Posture + new RandomStream(seed, $"spelling-hold-{hold.Letter}", muscle).Uniform())
            );
            Array.ForEach(played, each =>
                hand.Fill(rows[muscle].AsSpan(each.Samples), muscle, each.Transition, each.Uses, each.Block)
            );
        });
        var inputs = new double[rows.Length];
        for (int sample = 0; sample < clock.Count; sample++)
        {
            if (sample % SamplesBetweenReports == 0)
            {
                job.Report("Simulating", (double)sample / clock.Count);
            }

            for (int muscle = 0; muscle < inputs.Length; muscle++)
            {
                inputs[muscle] = rows[muscle][sample];
            }

            pool.Fire(sample, inputs, default);
        }
    }

    private static void StepGain(Recording emg, SpellingSchedule schedule, FingerspellingSettings task, long seed)
    {
        double fromS = schedule.Words[(int)(task.GainStepAt * (schedule.Words.Count - 1))].StartS;
        Span<double> after = emg.Rows[new RandomStream(seed, "spelling-loose-electrode").Below(emg.Rows.Length)]
            .AsSpan(emg.Clock.FirstAtOrAfter(fromS));
        TensorPrimitives.Multiply(after, task.GainStep, after);
    }

    /// <summary>A minimum-jerk hump for each move. A fumbled one hesitates, and then hurries through its second half.</summary>
    private static Recording Speed(SpellingSchedule schedule, FingerspellingSettings task, SimulationSettings settings)
    {
        var clock = Clock.Even((int)(1000 * settings.DurationS / task.GloveStepMs) + 1, 1000 / task.GloveStepMs);
        double[] speed = Vectors.Scaled(
            new RandomStream(settings.Seed, "spelling-speed-noise").Normals(clock.Count),
            task.SpeedNoiseRadPerS
        );
        foreach (HandMove move in schedule.Moves)
        {
            double endS = move.StartS + move.LengthS + (task.DelayMs / 1000);
            for (
                int sample = clock.FirstAtOrAfter(endS - move.LengthS), end = clock.FirstAtOrAfter(endS);
                sample < end;
                sample++
            )
            {
                double share = 1 - ((endS - clock[sample]) / move.LengthS);
                speed[sample] +=
                    task.TravelRad
                    / move.LengthS
                    * (move.IsFumbled ? 2 * share * MinimumJerk.At(share * share).Rate : MinimumJerk.At(share).Rate);
            }
        }

        return new(
            ["joint_speed_rad_per_s"],
            [
                [.. speed.Select(Math.Abs)],
            ],
            clock
        )
        {
            Source = "the simulated joint speed",
        };
    }

    /// <summary>The patterns at the electrodes. Weights, drives and gates are those of the nearest synchronous synergy to each.</summary>
    private static SynergySet Truth(SpellingHand hand, Played[] played, SynergyWeights gains, Clock clock)
    {
        double[][][] patterns =
        [
            .. hand.Patterns(TruePoints)
                .Select(pattern =>
                    Vectors.Transpose(gains.Columns).Select(seen => Vectors.Combine(pattern, seen)).ToArray()
                ),
        ];
        (double[] Weights, double[] Course)[] nearest = [.. patterns.Select(TemporalPatterns.NearestSynchronous)];
        return new SynergySet(
            new(gains.Muscles, [.. nearest.Select(each => each.Weights)]),
            Series(each => each.Uses),
            null,
            Series(each => hand.Uses[each.Transition])
        ).WithPatterns(new(gains.Muscles, [.. patterns.Select(TemporalPatterns.Unit)]));

        Recording Series(Func<Played, double[]> usesOf) =>
            new(SynergySet.NumberedNames(nearest.Length), Workers.Map(nearest.Length, synergy =>
                {
                    var series = new double[clock.Count];
                    foreach (Played each in played)
                    {
                        Span<double> part = series.AsSpan(each.Samples);
                        double use = usesOf(each)[synergy];
                        for (int i = 0; i < part.Length; i++)
                        {
                            part[i] =
                                use
                                * Interpolation.At(
                                    nearest[synergy].Course,
                                    ((i + 0.5) / part.Length * TruePoints) - 0.5
                                );
                        }
                    }

                    return series;
                }), clock);
    }

    /// <summary>A transition as one trial made it.</summary>
    private sealed record Played(Range Samples, int Transition, double[] Uses, int Block);
}
