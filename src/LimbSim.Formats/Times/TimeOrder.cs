namespace LimbSim.Formats;

/// <summary>Refuses times that do not rise, and says where in the file they stop.</summary>
/// <param name="Entries">What holds each time, in the plural: "rows" or "samples".</param>
/// <param name="PlaceOf">Where the time of a given index is.</param>
internal sealed record TimeOrder(string Entries, Func<int, string> PlaceOf)
{
    /// <summary>Times that are closer than this are tied.</summary>
    public double LeastStep { get; init; } = double.Epsilon;

    /// <summary>Times must be nearer to zero than this.</summary>
    public double MostTime { get; init; } = double.PositiveInfinity;

    /// <summary>The user gave no rate, and one would replace times that repeat.</summary>
    public bool AdvisesRate { get; init; }

    public void Check(ReadOnlySpan<double> times, bool allowsTies)
    {
        double leastRise = allowsTies ? 0 : LeastStep;
        for (int i = 1; i < times.Length; i++)
        {
            // Written so that NaN fails.
            bool isInOrder = times[i] - times[i - 1] >= leastRise && times[i] < MostTime && times[0] > -MostTime;
            if (times[i] == times[i - 1] && !isInOrder)
            {
                string remedy = AdvisesRate
                    ? $"Pass --rate HZ if the {Entries} are evenly spaced; else remove those that repeat."
                    : $"Export the times with more digits, or remove the {Entries} that repeat.";
                throw InputException.At(
                    PlaceOf(i),
                    $"the time stays at {times[i]}, and the times are too uneven to give a rate. " + $"{remedy}"
                );
            }

            if (!isInOrder)
            {
                throw InputException.At(
                    PlaceOf(i),
                    $"the time goes from {times[i - 1]} to {times[i]}, and it must rise. "
                        + $"Sort the {Entries}, or save each trial as a file of its own."
                );
            }
        }
    }
}
