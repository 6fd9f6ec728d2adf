namespace LimbSim.Simulation;

/// <summary>Lays the pieces end to end, and gives each muscle its amplitude and its noise.</summary>
internal static class ReplaySource
{
    // Under a carrier, amplitudes need no finer steps than this.
    private const double AmplitudeRateHz = 250;

    public static Dataset Run(SimulationSettings settings, ReplaySettings replay, Job job)
    {
        job.Report("Simulating", 0);
        var clock = Clock.Even(Math.Max(1, settings.SampleCount), settings.RateHz);
        int stride = replay.RawEmg ? Math.Max(1, (int)(settings.RateHz / AmplitudeRateHz)) : 1;
        var coarse = Clock.Even(((clock.Count + stride - 2) / stride) + 1, settings.RateHz / stride);
        (double StartS, ReplayPiece Piece)[] dealt =
        [
            .. Deal(replay, settings.Seed).TakeWhile(each => each.StartS <= Math.Max(coarse.EndS, replay.LeadS)),
        ];
        double[][] drives = Workers.Map(settings.DriveCount, synergy => Drive(dealt, synergy, coarse));
        double[][] amplitudes = Workers.Map(replay.Muscles.Count, muscle =>
            Amplitude(settings, replay, muscle, drives, coarse.RateHz!.Value)
        );
        double[] positions = [.. Enumerable.Range(0, clock.Count).Select(sample => (double)sample / stride)];
        double[][] columns = Vectors.Transpose([.. replay.Muscles.Select(muscle => muscle.Weights.ToArray())]);
        (Recording recording, SynergyWeights weights) = Record(
            settings,
            columns,
            Workers.Map(amplitudes.Length, muscle => Interpolation.At(amplitudes[muscle], positions)),
            clock
        );
        SynergySet truth = new(
            new(weights.Muscles, [.. weights.Columns.Select(column => Vectors.Unit(column))]),
            new(
                SynergySet.NumberedNames(drives.Length),
                Workers.Map(drives.Length, i =>
                    Interpolation.At(Vectors.Scaled(drives[i], Vectors.Length(weights[i])), positions)
                ),
                clock
            )
        );
        job.Report("Simulating", 1);
        return new(settings, Marked(recording, replay, dealt), truth, null, []);
    }

    private static IEnumerable<(double StartS, ReplayPiece Piece)> Deal(ReplaySettings replay, long seed)
    {
        var random = new RandomStream(seed, "replay-order");
        ReplayPiece[] deck = [.. replay.Pieces];
        for (double startS = replay.LeadS; ; )
        {
            random.Shuffle(replay.Shuffle ? deck : []);
            foreach (ReplayPiece piece in deck)
            {
                yield return (startS, piece);
                startS += piece.DurationS;
            }
        }
    }

    private static double[] Drive((double StartS, ReplayPiece Piece)[] dealt, int synergy, Clock clock)
    {
        var drive = new double[clock.Count];
        int sample = 0;
        foreach ((int index, (double startS, ReplayPiece piece)) in dealt.Index())
        {
            double[] values = [.. piece.Drives[synergy]];
            for (
                int end = index == dealt.Length - 1 ? clock.Count : clock.FirstAtOrAfter(startS + piece.DurationS);
                sample < end;
                sample++
            )
            {
                drive[sample] = Interpolation.At(
                    values,
                    (clock[sample] - startS) / piece.DurationS * (values.Length - 1)
                );
            }
        }

        return drive;
    }

    /// <summary>The noise is a log-normal factor with a mean of 1, and a normal term that does not fall with the signal.</summary>
    private static double[] Amplitude(
        SimulationSettings settings,
        ReplaySettings replay,
        int index,
        double[][] drives,
        double rateHz
    )
    {
        ReplayMuscle muscle = replay.Muscles[index];
        double[] amplitude = Array.ConvertAll(Vectors.Combine(drives, [.. muscle.Weights]), sum =>
            double.Hypot(sum + muscle.Tonic, muscle.Floor)
        );
        double share = settings.Noise.SignalDependent * muscle.Noise,
            spread = Math.Sqrt(Math.Log(1 + (share * share))),
            added = share * replay.NoiseKnee * Stats.Rms(amplitude);

        // A raised cosine's spectrum halves at half the reciprocal of its width.
        double[] Noise(string name) =>
            SlowNoise.Of(amplitude.Length, 0.5 * rateHz / settings.Noise.BandwidthHz, new(settings.Seed, name, index));
        double[] factors = Noise("replay-noise"),
            terms = Noise("replay-added-noise");
        for (int sample = 0; sample < amplitude.Length; sample++)
        {
            amplitude[sample] = Math.Max(
                0,
                (amplitude[sample] * Math.Exp(spread * (factors[sample] - (spread / 2)))) + (added * terms[sample])
            );
        }

        return amplitude;
    }

    private static (Recording Recording, SynergyWeights Weights) Record(
        SimulationSettings settings,
        double[][] columns,
        double[][] amplitudes,
        Clock clock
    )
    {
        if (settings.Replay is { RawEmg: false } replay)
        {
            string[] names = [.. replay.Muscles.Select(muscle => muscle.Name.Trim())];
            return (new(names, amplitudes, clock) { Source = "the simulated envelopes" }, new(names, columns));
        }

        var musculature = new Musculature(columns, settings);
        amplitudes.CopyTo(musculature.Pool.Excitations, 0);
        var electrodes = new ElectrodeArray(settings, musculature);
        return (electrodes.Record(clock, null), electrodes.Weights);
    }

    private static Recording Marked(
        Recording recording,
        ReplaySettings replay,
        (double StartS, ReplayPiece Piece)[] dealt
    )
    {
        Trial[] trials =
        [
            .. dealt.Select(each => new Trial(
                each.StartS,
                each.StartS + each.Piece.DurationS,
                each.Piece.Task ?? "",
                each.Piece.Condition ?? ""
            )),
        ];
        IEnumerable<RecordingEvent> events = dealt.SelectMany(each =>
            each.Piece.EventsS.Prepend(0)
                .Zip(replay.Events, (afterS, label) => new RecordingEvent(each.StartS + afterS, label))
        );
        return recording
            .WithEvents(events.Where(mark => mark.TimeS <= recording.Clock.EndS))
            .WithTrials(trials.Where(trial => replay.Trials && trial.EndS <= recording.Clock.EndS));
    }
}
