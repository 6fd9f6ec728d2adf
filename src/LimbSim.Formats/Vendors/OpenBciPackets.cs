namespace LimbSim.Formats;

/// <summary>
/// Puts OpenBCI's rows at their true times. The counter shows the packets that the radio lost. The computer's stamps
/// come in bunches, so they only show where the stream was stopped.
/// </summary>
/// <param name="counters">One for each row.</param>
/// <param name="stamps">In seconds or milliseconds since 1970; none if the file has none.</param>
/// <param name="markers">Zero in a row with no marker; none if the file has none.</param>
/// <param name="rateHz">The board's.</param>
internal sealed class OpenBciPackets(double[] counters, double[] stamps, double[] markers, double rateHz)
{
    /// <summary>The Cyton board counts in one byte.</summary>
    private const int CounterPeriod = 256;

    /// <summary>With its Daisy module, it counts in twos.</summary>
    private static readonly int[] CounterSteps = [1, 2];

    /// <summary>A counter that steps evenly less often than this does not count samples, as the Ganglion's.</summary>
    private const double LeastShareOfEvenSteps = 0.9;

    private const double LeastPauseS = 1;
    private const double LeastStampInMilliseconds = 1e11;

    public IEnumerable<Block> BlocksOf(Signal[] signals)
    {
        int[] lostBefore = LostBefore();
        int[] edges = [0, .. Enumerable.Range(1, counters.Length - 1).Where(FollowsPause), counters.Length];
        return edges.Zip(edges.Skip(1), (first, end) => BlockOf(signals, first, PlacesOf(lostBefore[first..end])));
    }

    /// <summary>The sample that each row of a block is.</summary>
    private static int[] PlacesOf(int[] lostBefore)
    {
        var places = new int[lostBefore.Length];
        for (int row = 1; row < places.Length; row++)
        {
            places[row] = places[row - 1] + 1 + lostBefore[row];
        }

        return places;
    }

    private bool FollowsPause(int row)
    {
        if (stamps.Length == 0)
        {
            return false;
        }

        double unitS = stamps[row] > LeastStampInMilliseconds ? 1e-3 : 1;
        return (stamps[row] - stamps[row - 1]) * unitS > LeastPauseS;
    }

    private int[] LostBefore()
    {
        double[] rises = [0, .. counters.Skip(1).Zip(counters, (next, last) => next - last)];
        bool IsUsual(int step) => rises.Count(rise => rise == step) >= LeastShareOfEvenSteps * (rises.Length - 1);

        int step = CounterSteps.FirstOrDefault(IsUsual);
        bool wraps = counters.Max() >= CounterPeriod - step && counters.Max() < CounterPeriod;
        int Lost(double rise)
        {
            double onward = wraps && rise < 0 ? rise + CounterPeriod : rise;
            return step > 0 && onward > step && onward < CounterPeriod ? ((int)onward / step) - 1 : 0;
        }

        return [.. rises.Select(Lost)];
    }

    private Block BlockOf(Signal[] signals, int firstRow, int[] places)
    {
        var clock = Clock.Even(places[^1] + 1, rateHz);
        Signal Placed(Signal signal)
        {
            var samples = new double[clock.Count];
            Array.Fill(samples, double.NaN);
            for (int row = 0; row < places.Length; row++)
            {
                samples[places[row]] = signal.Samples[firstRow + row];
            }

            return signal with
            {
                Clock = clock,
                Samples = samples,
            };
        }

        RecordingEvent[] events =
        [
            .. from mark in markers.Skip(firstRow).Zip(places)
            where Math.Abs(mark.First) > 0
            select new RecordingEvent(clock[mark.Second], Invariant($"Marker {mark.First}")),
        ];
        return new([.. signals.Select(Placed)], events);
    }
}
