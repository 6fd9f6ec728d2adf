using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>A variable to write.</summary>
internal abstract record SavedVariable(string Name);

/// <summary>Doubles, a column at a time. The shape is empty for a scalar.</summary>
internal sealed record SavedNumbers(string Name, int[] Shape, double[][] Columns) : SavedVariable(Name)
{
    public long Bytes => Columns.Sum(column => (long)column.Length) * sizeof(double);

    public static SavedNumbers Scalar(string name, double value) => Vector(name, [value]) with { Shape = [] };

    public static SavedNumbers Vector(string name, double[] values) => new(name, [values.Length], [values]);

    public void WriteLittleEndian(Stream stream, CancellationToken cancellationToken)
    {
        var buffer = new byte[NumberType.BlockLength * sizeof(double)];
        foreach (double[] column in Columns)
        {
            for (int start = 0; start < column.Length; start += NumberType.BlockLength)
            {
                cancellationToken.ThrowIfCancellationRequested();
                int count = Math.Min(NumberType.BlockLength, column.Length - start);
                for (int i = 0; i < count; i++)
                {
                    BinaryPrimitives.WriteDoubleLittleEndian(buffer.AsSpan(i * sizeof(double)), column[start + i]);
                }

                stream.Write(buffer, 0, count * sizeof(double));
            }
        }
    }
}

/// <summary>A list of strings.</summary>
internal sealed record SavedTexts(string Name, string[] Texts) : SavedVariable(Name);

/// <summary>The variables that a recording becomes, in MATLAB and NumPy files alike.</summary>
internal static class SavedVariables
{
    /// <summary>
    /// The signals come last, so that a MATLAB file cut between two variables cannot pass for a whole one.
    /// </summary>
    public static IEnumerable<SavedVariable> Of(IReadOnlyList<Signal> signals, IReadOnlyList<RecordingEvent> events)
    {
        Clock clock = signals[0].Clock;
        yield return new SavedTexts("channels", [.. signals.Select(signal => signal.Name)]);
        if (signals.Any(signal => signal.Unit is not null))
        {
            yield return new SavedTexts("units", [.. signals.Select(signal => signal.Unit ?? "")]);
        }

        if (clock.RateHz is { } rateHz)
        {
            yield return SavedNumbers.Scalar("rate_hz", rateHz);
        }

        if (clock.IsInSeconds)
        {
            yield return SavedNumbers.Vector("time_s", clock.ToArray());
        }

        if (events.Count > 0)
        {
            yield return SavedNumbers.Vector("event_times_s", [.. events.Select(mark => mark.TimeS)]);
            yield return new SavedTexts("event_labels", [.. events.Select(mark => mark.Label)]);
        }

        yield return new SavedNumbers(
            "emg",
            [clock.Count, signals.Count],
            [.. signals.Select(signal => signal.Samples)]
        );
    }
}
