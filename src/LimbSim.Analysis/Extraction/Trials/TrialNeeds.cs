namespace LimbSim.Analysis;

/// <summary>What the models that work trial by trial ask of the envelopes.</summary>
internal static class TrialNeeds
{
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
