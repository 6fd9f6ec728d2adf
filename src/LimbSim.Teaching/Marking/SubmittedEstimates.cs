namespace LimbSim.Teaching;

/// <summary>A student's weights and series, checked and laid out as the truth is.</summary>
internal static class SubmittedEstimates
{
    private const int MostColumns = 64;

    /// <summary>With the muscles in the truth's order.</summary>
    public static SynergyWeights Weights(string file, Submission submission, SynergyWeights truth)
    {
        SynergyWeights weights = submission.Weights(file, truth.Muscles);
        CheckColumns(file, weights.Rank, MostColumns);
        return weights.WithMuscles(truth.Muscles, file + ".csv");
    }

    public static Recording Drives(string file, Submission submission, Recording truth) =>
        OnTrueClock(file, submission.Series(file), truth.Clock, MostColumns);

    /// <summary>These have a column for each sound muscle, and may keep the faulty one.</summary>
    public static Recording Envelopes(string file, Submission submission, Recording truth) =>
        OnTrueClock(file, submission.Series(file), truth.Clock, truth.Channels.Count + 1 + MostColumns);

    /// <summary>Read at the truth's own times, so that a few well-chosen samples earn little.</summary>
    private static Recording OnTrueClock(string file, Recording series, Clock clock, int mostColumns)
    {
        CheckColumns(file, series.Channels.Count, mostColumns);
        double endS = series.Clock.EndS;
        if (endS > 2 * clock.EndS || endS < clock.StartS)
        {
            throw InputException.At(
                file + ".csv",
                $"its times end at {endS:G6}, and the record ends at {clock.EndS:G6} s. "
                    + $"Give times in seconds, on the data's own clock."
            );
        }

        return Interpolation.OnClock(series, clock);
    }

    private static void CheckColumns(string file, int columns, int most)
    {
        if (columns > most)
        {
            throw InputException.At(
                file + ".csv",
                $"it has {columns} columns, over the limit of {most}. "
                    + $"It may be transposed: the handout gives its layout."
            );
        }
    }
}
