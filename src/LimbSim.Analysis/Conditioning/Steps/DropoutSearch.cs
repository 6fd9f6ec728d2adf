namespace LimbSim.Analysis;

/// <summary>A stretch in which a sensor was not heard.</summary>
/// <param name="Stretch">Its samples.</param>
/// <param name="IsHarmless">
/// It is in raw EMG, makes no spike, and is too brief to show much in an envelope. A bridge would be no truer, and
/// cutting it out could cost a whole cycle.
/// </param>
internal readonly record struct Dropout(Hole Stretch, bool IsHarmless);

/// <summary>
/// Finds where one channel's sensor was not heard, and its software wrote zeros or repeated the last value. Such a
/// stretch starts and ends abruptly, where true rest is approached gradually. docs/reading.md gives the rules.
/// </summary>
internal sealed class DropoutSearch(double[] samples, Clock clock)
{
    // In usual steps. The first is enough for a stretch, and the second for a single sample.
    private const double AbruptSteps = 3;
    private const double OutlandishSteps = 10;

    private const int LeastZeros = 3;
    private const int LeastHeldSamples = 8;

    // A stretch is no accident if the flanks' own repeats would give it a chance of under e^-25.
    private const double LeastLogOdds = 25;
    private const double MostRepeatedShare = 1.0 / 3;

    // A noise-free pulse is cut off somewhere in its tail, which is a jump of under this share of the peak.
    private const double NegligibleShare = 0.002;

    // A shorter stay at a converter's limit is clipping.
    private const double LeastRailedS = 0.1;

    private const double MostHarmlessS = 0.05;

    // Most channels have no stretch that needs them.
    private readonly Lazy<ChannelHabits> whole = new(() => new(samples, clock));

    /// <summary>The stretches, in order. The channel must not be flat.</summary>
    public List<Dropout> Find()
    {
        var dropouts = new List<Dropout>();
        for (int first = 0, end = 1; first < samples.Length; first = end++)
        {
            while (end < samples.Length && samples[end] == samples[first])
            {
                end++;
            }

            var stretch = new Hole(first, end);
            if ((stretch.Length >= LeastHeldSamples || IsOddZero(stretch)) && Judge(stretch) is { } dropout)
            {
                dropouts.Add(dropout);
            }
        }

        return dropouts;
    }

    private static bool IsNoAccident(Hole stretch, Flank[] flanks)
    {
        int repeats = flanks.Sum(flank => flank.Steps.AsSpan().Count(0));
        double repeatChance = (repeats + 1.0) / (flanks.Sum(flank => flank.Steps.Length) + 2);
        return repeatChance < MostRepeatedShare && (stretch.Length - 1) * -Math.Log(repeatChance) > LeastLogOdds;
    }

    /// <summary>A quick test, which passes over the many zeros that a signal crosses or touches by chance.</summary>
    private bool IsOddZero(Hole stretch)
    {
        if (samples[stretch.First] != 0 || stretch.First < 2 || stretch.End == samples.Length)
        {
            return false;
        }

        double before = samples[stretch.First - 1];
        return before * samples[stretch.End] > 0
            && Math.Abs(before) > 2 * Math.Abs(before - samples[stretch.First - 2]);
    }

    private Dropout? Judge(Hole stretch)
    {
        Flank? after = Flank.From(samples, stretch.End, 1);
        Flank[] flanks = [.. new[] { Flank.From(samples, stretch.First - 1, -1), after }.OfType<Flank>()];
        if (flanks.Length == 0)
        {
            return null;
        }

        double value = samples[stretch.First];
        bool isOutlandish = value == 0 && FallsToZero(flanks, OutlandishSteps);
        bool isAbrupt = value == 0 && stretch.Length >= LeastZeros && FallsToZero(flanks, AbruptSteps);
        bool isHeld = IsNoAccident(stretch, flanks);
        if (!isOutlandish && !isAbrupt && !isHeld)
        {
            return null;
        }

        SignalShape shape = whole.Value.Shape;
        if (shape.IsRough)
        {
            bool isSilence = value == 0 && (!whole.Value.HasNoiseFloor || Fades(flanks));
            bool isDropout = !isSilence && (isOutlandish || (isHeld && !IsClipping(stretch)));
            bool isHarmless = shape.MayBeRaw && !isOutlandish && clock.IsInSeconds && LengthS(stretch) <= MostHarmlessS;
            return isDropout ? new(stretch, isHarmless) : null;
        }

        // Torques and other signed signals may well be switched on and off.
        bool isFrozen = isHeld && !MayBePlateau(value, after);
        bool isInEnvelope = shape.Kind == SignalKind.Envelopes && (isOutlandish || isAbrupt || isFrozen);
        return isInEnvelope ? new(stretch, IsHarmless: false) : null;
    }

    private double LengthS(Hole stretch) => clock[stretch.End - 1] - clock[stretch.First];

    /// <summary>An envelope that is zeroed below a threshold jumps too, but only ever from its least value.</summary>
    private bool FallsToZero(Flank[] flanks, double steps) =>
        flanks.All(flank => flank.JumpsTo(0, steps))
        && flanks.All(flank => Math.Abs(flank.Neighbour) > NegligibleShare * whole.Value.Most)
        && flanks.Any(flank => flank.JumpsTo(whole.Value.LeastButZero, AbruptSteps));

    /// <summary>Raw EMG with no noise dies away into its rests, and grows out of them.</summary>
    private bool Fades(Flank[] flanks) =>
        flanks.Any(flank => flank.NearStep < whole.Value.LeastStepOfNoise) || flanks.All(flank => flank.Swells);

    private bool IsClipping(Hole stretch)
    {
        double value = samples[stretch.First];
        bool isAtLimit = value != 0 && (value == whole.Value.Least || value == whole.Value.Most);
        return isAtLimit && !(clock.IsInSeconds && LengthS(stretch) >= LeastRailedS);
    }

    /// <summary>An envelope that rests at exactly one level has no noise, and may hold other levels too.</summary>
    private bool MayBePlateau(double value, Flank? after)
    {
        bool isAtLimit = value == whole.Value.Least || value == whole.Value.Most;
        bool restsLevel = whole.Value.SamplesAtLeast >= LeastHeldSamples;
        return isAtLimit || (restsLevel && after?.JumpsTo(value, AbruptSteps) != true);
    }
}
