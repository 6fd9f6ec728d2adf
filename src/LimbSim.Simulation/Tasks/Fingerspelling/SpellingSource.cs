using System.Numerics.Tensors;

namespace LimbSim.Simulation;

/// <summary>
/// Plays a session of fingerspelling. Each muscle has a time course of its own, so the motoneurons are fed directly.
/// </summary>
internal sealed class SpellingSource(SimulationSettings settings, FingerspellingSettings task)
{
    private const int TruePoints = 100;

    private readonly Clock clock = Clock.Even(settings.SampleCount, settings.RateHz);
    private readonly SpellingSchedule schedule = new(task, settings.Seed);
    private readonly SpellingHand hand = new(task, settings.Seed);

    public Dataset Run(Muscle[] muscles, Job job)
    {
        var musculature = new Musculature(
            settings,
            muscles,
            Musculature.OneDriveEach(muscles.Length, settings.Synergies.OpenLoopDrive)
        );
        Played[] played = [.. Perform()];
        Playback.Feed(musculature.Pool, clock, (input, muscle) => LayOutInput(input, muscle, played), job);
        var electrodes = new ElectrodeArray(settings, musculature);
        BodyTruth? body = BodyTruth.Of(settings, musculature, electrodes, clock);
        Recording emg = electrodes.Record(clock, null);
        StepGain(emg);
        Recording speed = Speed();
        job.Report(Playback.StageName, 1);
        Trial[] trials = [.. schedule.Words, .. schedule.Holds.Select(hold => hold.Trial)];
        Recording recording = emg.WithTrials(trials).WithKinematics(() => speed);
        return new(settings, recording, Truth(played, electrodes.Weights), [.. musculature.Pool.Warnings()])
        {
            Body = body,
        };
    }

    private IEnumerable<Played> Perform()
    {
        var trialUses = new RandomStream(settings.Seed, "spelling-trial-uses");
        var slips = new RandomStream(settings.Seed, "spelling-wrong-letters");
        foreach (HandMove move in schedule.Moves)
        {
            if (move.Transition is int intended)
            {
                int transition = move.IsFumbled ? slips.Below(hand.Uses.Length) : intended;
                double[] uses =
                [
                    .. hand.Uses[transition].Select(use => use * (1 + (task.TrialSpread * trialUses.Normal()))),
                ];
                yield return new(Samples(move.StartS, move.StartS + move.LengthS), transition, uses, move.Block);
            }
        }
    }

    private Range Samples(double startS, double endS) => clock.FirstAtOrAfter(startS)..clock.FirstAtOrAfter(endS);

    private void LayOutInput(double[] input, int muscle, Played[] played)
    {
        foreach (Trial word in schedule.Words)
        {
            input.AsSpan(Samples(word.StartS, word.EndS)).Fill(task.Posture);
        }

        foreach ((Trial hold, char letter) in schedule.Holds)
        {
            double letterLevel = new RandomStream(settings.Seed, $"spelling-hold-{letter}", muscle).Uniform();
            input.AsSpan(Samples(hold.StartS, hold.EndS)).Fill(task.Posture + letterLevel);
        }

        foreach (Played each in played)
        {
            hand.Fill(input.AsSpan(each.Samples), muscle, each.Transition, each.Uses, each.Block);
        }
    }

    private void StepGain(Recording emg)
    {
        double fromS = schedule.Words[(int)(task.GainStepAt * (schedule.Words.Count - 1))].StartS;
        int channel = new RandomStream(settings.Seed, "spelling-loose-electrode").Below(emg.Rows.Length);
        Span<double> after = emg.Rows[channel].AsSpan(emg.Clock.FirstAtOrAfter(fromS));
        TensorPrimitives.Multiply(after, task.GainStep, after);
    }

    /// <summary>
    /// A minimum-jerk hump for each move. A fumbled one hesitates, and then hurries through its second half.
    /// </summary>
    private Recording Speed()
    {
        var glove = Clock.Even((int)(1000 * settings.DurationS / task.GloveStepMs) + 1, 1000 / task.GloveStepMs);
        double[] noise = new RandomStream(settings.Seed, "spelling-speed-noise").Normals(glove.Count);
        double[] speed = Vectors.Scaled(noise, task.SpeedNoiseRadPerS);
        foreach (HandMove move in schedule.Moves)
        {
            double endS = move.StartS + move.LengthS + (task.DelayMs / 1000);
            int end = glove.FirstAtOrAfter(endS);
            for (int sample = glove.FirstAtOrAfter(endS - move.LengthS); sample < end; sample++)
            {
                double share = 1 - ((endS - glove[sample]) / move.LengthS);
                double hump = move.IsFumbled
                    ? 2 * share * MinimumJerk.At(share * share).Rate
                    : MinimumJerk.At(share).Rate;
                speed[sample] += task.TravelRad / move.LengthS * hump;
            }
        }

        return new(
            ["joint_speed_rad_per_s"],
            [
                [.. speed.Select(Math.Abs)],
            ],
            glove
        )
        {
            Source = "the simulated joint speed",
        };
    }

    /// <summary>
    /// The patterns at the electrodes. Weights, drives and gates are those of the nearest synchronous synergy to each.
    /// </summary>
    private SynergySet Truth(Played[] played, SynergyWeights gains)
    {
        double[][] gainsByChannel = Vectors.Transpose(gains.Columns);
        double[][] AtElectrodes(double[][] pattern) =>
            [.. gainsByChannel.Select(seen => Vectors.Combine(pattern, seen))];
        double[][][] patterns = [.. hand.Patterns(TruePoints).Select(AtElectrodes)];
        (double[] Weights, double[] Course)[] nearest = [.. patterns.Select(TemporalPatterns.NearestSynchronous)];
        double[][] courses = [.. nearest.Select(each => each.Course)];

        SynergyWeights weights = new(gains.Muscles, [.. nearest.Select(each => each.Weights)]);
        Recording drives = Series(played, courses, each => each.Uses);
        Recording gates = Series(played, courses, each => hand.Uses[each.Transition]);
        return new SynergySet(weights, drives, null, gates).WithPatterns(
            new(gains.Muscles, [.. patterns.Select(TemporalPatterns.Unit)])
        );
    }

    /// <summary>Each synergy's course, stretched over every transition and scaled by its use there.</summary>
    private Recording Series(Played[] played, double[][] courses, Func<Played, double[]> usesOf)
    {
        return new(SynergySet.NumberedNames(courses.Length), Workers.Map(courses.Length, SeriesOf), clock);

        double[] SeriesOf(int synergy)
        {
            var series = new double[clock.Count];
            foreach (Played each in played)
            {
                Span<double> part = series.AsSpan(each.Samples);
                double use = usesOf(each)[synergy];
                for (int i = 0; i < part.Length; i++)
                {
                    part[i] = use * Interpolation.At(courses[synergy], ((i + 0.5) / part.Length * TruePoints) - 0.5);
                }
            }

            return series;
        }
    }

    /// <summary>A transition as one trial made it.</summary>
    private sealed record Played(Range Samples, int Transition, double[] Uses, int Block);
}
