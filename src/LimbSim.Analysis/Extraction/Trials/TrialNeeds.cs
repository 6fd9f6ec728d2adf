namespace LimbSim.Analysis;

/// <summary>What the models that work trial by trial ask of the envelopes.</summary>
internal static class TrialNeeds
{
    // Few single movements or strides last longer.
    private const double LongestMovementS = 4;

    /// <summary>A trial of several strides or repeats has no one time course, which both models look for.</summary>
    public static IEnumerable<string> Doubts(Envelopes envelopes)
    {
        Clock clock = envelopes.Data.Clock;
        double LengthS(Episode trial) => clock[trial.First + trial.Count - 1] - clock[trial.First];

        double typicalS = Stats.Median([.. envelopes.Episodes.Select(LengthS)]);
        if (clock.IsInSeconds && typicalS > LongestMovementS)
        {
            yield return Invariant(
                $"The trials last about {typicalS:F0} s, and this model takes each for one movement. "
                    + $"If they hold several strides or repeats, mark each of those with --events."
            );
        }
    }

    public static void Check(Envelopes envelopes, string methodName)
    {
        ArgumentNullException.ThrowIfNull(envelopes);
        if (envelopes.Episodes.Count < 2)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"{methodName} needs two or more trials, and this is one piece. Pass --events with a file that has "
                    + $"the columns start_s and end_s, or one that marks the start of each cycle. "
                    + $"For a continuous record, use --method nmf."
            );
        }

        Nmf.CheckNonNegative(envelopes.Data, methodName);
    }
}
