namespace LimbSim.Simulation;

/// <summary>Lays the pieces end to end, and gives each muscle its amplitude and its noise.</summary>
internal sealed class ReplaySource(SimulationSettings settings, ReplaySettings replay, Muscle[] muscles)
{
    // Under a carrier, amplitudes need no finer steps than this.
    private const double AmplitudeRateHz = 250;
    private const double LeastShareOfShift = 1 / 6.0;

    public Dataset Run(Job job)
    {
        job.Report(Playback.StageName, 0);
        var clock = Clock.Even(Math.Max(1, settings.SampleCount), settings.RateHz);
        int stride = replay.RawEmg ? Math.Max(1, (int)(settings.RateHz / AmplitudeRateHz)) : 1;
        double coarseRateHz = settings.RateHz / stride;
        var coarse = Clock.Even(((clock.Count + stride - 2) / stride) + 1, coarseRateHz);
        double[] positions = [.. Enumerable.Range(0, clock.Count).Select(sample => (double)sample / stride)];

        Dealt[] dealt = [.. Deal().TakeWhile(each => each.StartS <= Math.Max(coarse.EndS, replay.LeadS))];
        double[][] columns = Vectors.Transpose([.. replay.Muscles.Select(muscle => muscle.Weights.ToArray())]);
        double[] DriveOf(int synergy) => Course(dealt, piece => piece.Drives[synergy], coarse);
        double[][] drives = Workers.Map(columns.Length, DriveOf);
        double[] AmplitudeOf(int muscle)
        {
            double[] amplitude = Amplitude(replay.Muscles[muscle], drives);
            AddMisfit(amplitude, muscle, dealt, coarse, coarseRateHz);
            AddNoise(amplitude, muscle, coarseRateHz);
            return Interpolation.At(amplitude, positions);
        }

        double[][] amplitudes = Workers.Map(muscles.Length, AmplitudeOf);
        (Recording recording, SynergyWeights weights) = Record(columns, amplitudes, clock);

        double[] TrueDrive(int synergy) =>
            Interpolation.At(Vectors.Scaled(drives[synergy], Vectors.Length(weights[synergy])), positions);
        Recording trueDrives = new(
            SynergySet.NumberedNames(drives.Length),
            Workers.Map(drives.Length, TrueDrive),
            clock
        );
        job.Report(Playback.StageName, 1);
        return new(settings, Marked(recording, dealt), new(DriveLog.AtUnitLength(weights), trueDrives), []);
    }

    private static double[] Amplitude(ReplayMuscle muscle, double[][] drives)
    {
        double[] fromSynergies = Vectors.Combine(drives, [.. muscle.Weights]);
        return Array.ConvertAll(fromSynergies, sum => double.Hypot(sum + muscle.Tonic, muscle.Floor));
    }

    /// <summary>One of each piece's lists, laid end to end.</summary>
    private static double[] Course(Dealt[] dealt, Func<ReplayPiece, IReadOnlyList<double>> listOf, Clock clock)
    {
        var course = new double[clock.Count];
        int sample = 0;
        foreach ((int index, (double startS, ReplayPiece piece)) in dealt.Index())
        {
            double[] values = [.. listOf(piece)];
            int end = index == dealt.Length - 1 ? clock.Count : clock.FirstAtOrAfter(startS + piece.DurationS);
            for (; sample < end; sample++)
            {
                double share = (clock[sample] - startS) / piece.DurationS;
                course[sample] = Interpolation.At(values, share * (values.Length - 1));
            }
        }

        return course;
    }

    /// <summary>The pieces in turn, without end.</summary>
    private IEnumerable<Dealt> Deal()
    {
        var random = new RandomStream(settings.Seed, "replay-order");
        ReplayPiece[] deck = [.. replay.Pieces];
        double startS = replay.LeadS;
        while (true)
        {
            if (replay.Shuffle)
            {
                random.Shuffle(deck);
            }

            foreach (ReplayPiece piece in deck)
            {
                yield return new(startS, piece);
                startS += piece.DurationS;
            }
        }
    }

    /// <summary>The shift wraps round the record, and is drawn afresh whenever the pieces start again.</summary>
    private void AddMisfit(double[] amplitude, int index, Dealt[] dealt, Clock clock, double rateHz)
    {
        ReplayMuscle muscle = replay.Muscles[index];
        if (muscle.MisfitSize == 0)
        {
            return;
        }

        double[] misfit = Course(dealt, piece => piece.Misfits[index], clock);
        var random = new RandomStream(settings.Seed, "replay-misfit", index);
        double roundS = replay.LeadS + replay.Pieces.Sum(piece => piece.DurationS);
        long samplesInRound = (long)Math.Ceiling(roundS * rateHz);
        long shift = 0;
        for (int sample = 0; sample < amplitude.Length; sample++)
        {
            if (sample % samplesInRound == 0)
            {
                shift = DrawShift(random, misfit.Length, rateHz);
            }

            double share = muscle.MisfitSize * misfit[(sample + shift) % misfit.Length];
            double added = share * (amplitude[sample] + muscle.MisfitKnee);
            amplitude[sample] = Math.Max(muscle.MisfitFloor, amplitude[sample] + added);
        }
    }

    /// <summary>In samples, forwards round a record of some length.</summary>
    private long DrawShift(RandomStream random, int length, double rateHz)
    {
        long samples = (long)(replay.MisfitShiftS * rateHz * random.Uniform(LeastShareOfShift, 1)) % length;
        return random.Below(2) == 0 ? samples : length - samples;
    }

    /// <summary>
    /// The noise is a log-normal factor with a mean of 1, and a normal term that does not fall with the signal.
    /// </summary>
    private void AddNoise(double[] amplitude, int index, double rateHz)
    {
        double share = settings.Noise.SignalDependent * replay.Muscles[index].Noise;
        if (share == 0)
        {
            return;
        }

        double logSpread = Math.Sqrt(Math.Log(1 + (share * share)));
        double addedRms = share * replay.NoiseKnee * Stats.Rms(amplitude);

        // A raised cosine's spectrum halves at half the reciprocal of its width.
        double widthSamples = 0.5 * rateHz / settings.Noise.BandwidthHz;
        double[] factors = SlowNoise.Of(amplitude.Length, widthSamples, new(settings.Seed, "replay-noise", index));
        double[] terms = SlowNoise.Of(amplitude.Length, widthSamples, new(settings.Seed, "replay-added-noise", index));
        for (int sample = 0; sample < amplitude.Length; sample++)
        {
            double factor = Math.Exp(logSpread * (factors[sample] - (logSpread / 2)));
            amplitude[sample] = Math.Max(0, (amplitude[sample] * factor) + (addedRms * terms[sample]));
        }
    }

    private (Recording Recording, SynergyWeights Weights) Record(double[][] columns, double[][] amplitudes, Clock clock)
    {
        if (!replay.RawEmg)
        {
            string[] names = [.. muscles.Select(muscle => muscle.Name)];
            return (new(names, amplitudes, clock) { Source = "the simulated envelopes" }, new(names, columns));
        }

        var musculature = new Musculature(settings, muscles, columns);
        amplitudes.CopyTo(musculature.Pool.Excitations, 0);
        var electrodes = new ElectrodeArray(settings, musculature);
        return (electrodes.Record(clock, null), electrodes.Weights);
    }

    private Recording Marked(Recording recording, Dealt[] dealt)
    {
        double endS = recording.Clock.EndS;
        IEnumerable<RecordingEvent> events = dealt.SelectMany(EventsOf).Where(mark => mark.TimeS <= endS);
        IEnumerable<Trial> trials = dealt.Select(each => each.AsTrial).Where(trial => trial.EndS <= endS);
        return recording.WithEvents(events).WithTrials(replay.Trials ? trials : []);
    }

    private IEnumerable<RecordingEvent> EventsOf(Dealt dealt) =>
        dealt
            .Piece.EventsS.Prepend(0)
            .Zip(replay.Events, (afterS, label) => new RecordingEvent(dealt.StartS + afterS, label));

    /// <summary>A piece at its place in the record.</summary>
    private sealed record Dealt(double StartS, ReplayPiece Piece)
    {
        public Trial AsTrial => new(StartS, StartS + Piece.DurationS, Piece.Task ?? "", Piece.Condition ?? "");
    }
}
