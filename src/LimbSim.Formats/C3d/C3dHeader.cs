namespace LimbSim.Formats;

/// <summary>The first block of a C3D file. Its counts are unsigned, and the parameters repeat most of them.</summary>
internal sealed class C3dHeader(byte[] block, C3dProcessor processor)
{
    public const int BlockBytes = 512,
        Key = 0x50,
        LongLabelsKey = 12345,
        LongLabelsKeyAt = 298;
    private const int MostEvents = 18,
        EventCountAt = 300,
        EventTimesAt = 304,
        EventLabelsAt = 396;

    public C3dProcessor Processor => processor;

    public int Points => WordAt(2);

    /// <summary>Over all channels; it wraps past 65,535.</summary>
    public int AnalogValuesPerFrame => WordAt(4);

    public int FirstFrame => WordAt(6);

    public int LastFrame => WordAt(8);

    /// <summary>Negative if the data are floating-point.</summary>
    public double PointScale => processor.Real(block.AsSpan(12));

    /// <summary>Blocks count from 1.</summary>
    public int DataBlock => WordAt(16);

    public int SamplesPerFrame => WordAt(18);

    public double FrameRateHz => processor.Real(block.AsSpan(20));

    /// <summary>Null if there are more than the block has room for.</summary>
    public RecordingEvent[]? Events()
    {
        int count = WordAt(EventCountAt),
            labelBytes = WordAt(LongLabelsKeyAt) == LongLabelsKey ? 4 : 2;
        return count > MostEvents
            ? null
            :
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(i => new RecordingEvent(
                        C3dNumbers.AsTyped(processor.Real(block.AsSpan(EventTimesAt + (4 * i)))),
                        FieldText.Of(block.AsSpan(EventLabelsAt + (labelBytes * i), labelBytes))
                    )),
            ];
    }

    private int WordAt(int offset) => processor.Word(block.AsSpan(offset));
}
