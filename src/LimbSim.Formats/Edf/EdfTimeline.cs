namespace LimbSim.Formats;

/// <summary>
/// When an EDF file's records were taken. Pauses between them become missing samples on one even clock.
/// </summary>
internal sealed class EdfTimeline(EdfHeader header, string path)
{
    /// <summary>How many times longer than the samples the pauses may be.</summary>
    private const int MostGrowth = 20;

    /// <summary>Recorders round their time stamps, some to the millisecond.</summary>
    private const double StampSlackS = 1.001e-3;

    private readonly Dictionary<int, Clock> clocksBySamplesPerRecord = [];

    /// <summary>Each record that follows a pause, with all the time paused before it.</summary>
    private readonly List<(int Record, double PausedS)> resumptions = [(0, 0)];
    private double startS;
    private bool hasStrayed;

    private double PausedS => resumptions[^1].PausedS;

    /// <summary>Takes each record's time stamp, in order.</summary>
    public void Add(int record, double? stampS)
    {
        if (record == 0)
        {
            startS = stampS ?? 0;
        }

        double lateS = (stampS - startS - (record * header.RecordS) - PausedS) ?? 0;
        bool isOnTime = Math.Abs(lateS) <= Math.Min(StampSlackS, header.RecordS / 2);
        if (!header.IsDiscontinuous)
        {
            hasStrayed |= !isOnTime;
        }
        else if (stampS is null)
        {
            throw BadFile.Damaged(path, $"record {record + 1:N0} has no start time");
        }
        else if (!isOnTime && lateS < 0)
        {
            throw BadFile.Damaged(path, $"record {record + 1:N0} starts before the one before it ends");
        }
        else if (!isOnTime)
        {
            resumptions.Add((record, PausedS + lateS));
        }
    }

    /// <summary>Call once every record is in, and before any signal is placed.</summary>
    public void Check(IReadOnlyList<EdfChannel> channels, List<string> warnings)
    {
        double recordedS = header.Records * header.RecordS;
        double spannedRecords = (recordedS + PausedS) / header.RecordS;
        if (PausedS > MostGrowth * recordedS)
        {
            throw InputException.At(
                path,
                $"it holds {recordedS:G6} s of samples and {PausedS:G6} s of pauses, "
                    + $"so nearly all of it would be gaps. Save each stretch as a file of its own."
            );
        }

        Limits.Check(path, channels.Count, spannedRecords * channels.Average(channel => channel.SamplesPerRecord));
        Limits.Check(path, 1, (spannedRecords * channels.Max(channel => channel.SamplesPerRecord)) + 1);
        if (resumptions.Count > 1)
        {
            warnings.Add(
                Invariant(
                    $"{path}: the recording has {Wording.Count(resumptions.Count - 1, "pause")}, "
                        + $"of {PausedS:G6} s in all, read as missing samples."
                )
            );
        }

        if (hasStrayed)
        {
            warnings.Add(
                $"{path}: it says that it is continuous, and was read so, but its records' time stamps disagree. "
                    + $"Its events may not line up with its samples."
            );
        }
    }

    /// <summary>A channel's samples on their clock, which channels of one rate share.</summary>
    public Signal Place(EdfChannel channel, double[] recorded)
    {
        int perRecord = channel.SamplesPerRecord;
        double rateHz = header.Exact?.RateHz ?? (double)(perRecord / (decimal)header.RecordS);
        double[] samples = resumptions.Count > 1 ? WithPauses(recorded, perRecord, rateHz) : recorded;
        clocksBySamplesPerRecord.TryAdd(
            perRecord,
            Clock.Even(samples.Length, rateHz, startS + (header.Exact?.StartS ?? 0))
        );
        EdfNames names = channel.Names;
        return new(names.Name, names.Unit, clocksBySamplesPerRecord[perRecord], samples) { Kind = names.Kind };
    }

    /// <summary>Each stretch goes to the sample nearest its start.</summary>
    private double[] WithPauses(double[] recorded, int perRecord, double rateHz)
    {
        var samples = new double[recorded.Length + (int)Math.Round(PausedS * rateHz)];
        Array.Fill(samples, double.NaN);
        foreach ((int index, (int record, double pausedS)) in resumptions.Index())
        {
            int endRecord = index + 1 < resumptions.Count ? resumptions[index + 1].Record : header.Records;
            int first = record * perRecord;
            Span<double> stretch = recorded.AsSpan(first..(endRecord * perRecord));
            stretch.CopyTo(samples.AsSpan(first + (int)Math.Round(pausedS * rateHz)));
        }

        return samples;
    }
}
