using System.Buffers.Binary;

namespace LimbSim.Formats;

/// <summary>The first block of a C3D file. Its counts are unsigned, and the parameters repeat most of them.</summary>
internal sealed class C3dHeader(byte[] block, C3dProcessor processor)
{
    public const int BlockBytes = 512;
    public const int Key = 0x50;

    /// <summary>The scale that says that the data are floating-point.</summary>
    public const float FloatingPointScale = -1;

    /// <summary>Blocks count from 1, and we write the parameters straight after the header.</summary>
    public const int OwnParameterBlock = 2;

    private const int LongLabelsKey = 12345;
    private const int MostEvents = 18;

    // Where each field starts, in bytes.
    private const int PointsAt = 2;
    private const int AnalogValuesAt = 4;
    private const int FirstFrameAt = 6;
    private const int LastFrameAt = 8;
    private const int PointScaleAt = 12;
    private const int DataBlockAt = 16;
    private const int SamplesPerFrameAt = 18;
    private const int FrameRateAt = 20;
    private const int LongLabelsKeyAt = 298;
    private const int EventCountAt = 300;
    private const int EventTimesAt = 304;
    private const int EventLabelsAt = 396;

    public C3dProcessor Processor => processor;

    public int Points => WordAt(PointsAt);

    /// <summary>Over all channels; it wraps past 65,535.</summary>
    public int AnalogValuesPerFrame => WordAt(AnalogValuesAt);

    public int FirstFrame => WordAt(FirstFrameAt);

    public int LastFrame => WordAt(LastFrameAt);

    public int FrameCount => LastFrame - FirstFrame + 1;

    /// <summary>Negative if the data are floating-point.</summary>
    public double PointScale => RealAt(PointScaleAt);

    /// <summary>Blocks count from 1.</summary>
    public int DataBlock => WordAt(DataBlockAt);

    public int SamplesPerFrame => WordAt(SamplesPerFrameAt);

    public double FrameRateHz => RealAt(FrameRateAt);

    /// <summary>The header of an Intel file in floating point, with no points and one sample a frame.</summary>
    public static byte[] Build(int channels, int firstFrame, int lastFrame, double rateHz, int dataBlock)
    {
        var bytes = new byte[BlockBytes];
        void SetWord(int at, int value) => BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(at), (ushort)value);
        void SetReal(int at, float value) => BinaryPrimitives.WriteSingleLittleEndian(bytes.AsSpan(at), value);

        bytes[0] = OwnParameterBlock;
        bytes[1] = Key;
        SetWord(AnalogValuesAt, channels);
        SetWord(FirstFrameAt, firstFrame);
        SetWord(LastFrameAt, Math.Min(lastFrame, ushort.MaxValue));
        SetReal(PointScaleAt, FloatingPointScale);
        SetWord(DataBlockAt, dataBlock);
        SetWord(SamplesPerFrameAt, 1);
        SetReal(FrameRateAt, (float)rateHz);
        SetWord(LongLabelsKeyAt, LongLabelsKey);
        return bytes;
    }

    /// <summary>Null if there are more than the block has room for.</summary>
    public RecordingEvent[]? Events()
    {
        int count = WordAt(EventCountAt);
        return count > MostEvents ? null : [.. Enumerable.Range(0, count).Select(EventAt)];
    }

    private RecordingEvent EventAt(int index)
    {
        int labelBytes = WordAt(LongLabelsKeyAt) == LongLabelsKey ? 4 : 2;
        double timeS = C3dNumbers.AsTyped(RealAt(EventTimesAt + (sizeof(float) * index)));
        return new(timeS, StoredText.FromField(block.AsSpan(EventLabelsAt + (labelBytes * index), labelBytes)));
    }

    private int WordAt(int offset) => processor.Word(block.AsSpan(offset));

    private double RealAt(int offset) => processor.Real(block.AsSpan(offset));
}
