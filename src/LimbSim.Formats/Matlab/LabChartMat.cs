namespace LimbSim.Formats;

/// <summary>
/// LabChart's MATLAB export: every sample in one vector, with matrices of channels by blocks that say where each
/// channel's part lies, and its rate, unit and scale.
/// </summary>
internal sealed class LabChartMat
{
    public const string Format = "labchart-mat";

    // The matrix of comments has a row for each: its channel, block, tick, kind and the number of its text.
    private const int CommentColumns = 5;
    private const int BlockColumn = 1;
    private const int TickColumn = 2;
    private const int TextColumn = 4;

    private readonly MatFields fields;
    private readonly double[] data;
    private readonly double[] starts;
    private readonly double[] ends;
    private readonly double[] ratesHz;
    private readonly double[] unitNumbers;
    private readonly double[] scales;
    private readonly double[] offsets;
    private readonly string[] titles;
    private readonly string[] units;

    private LabChartMat(MatFields fields)
    {
        this.fields = fields;
        data = fields.Numbers("data");
        starts = fields.Numbers("datastart");
        ends = fields.Numbers("dataend");
        ratesHz = fields.Numbers("samplerate");
        unitNumbers = fields.Numbers("unittextmap");
        scales = fields.Numbers("scaleunits");
        offsets = fields.Numbers("scaleoffset");
        titles = fields.Texts("titles");
        units = fields.Texts("unittext");
    }

    public static FileContents? Read(MatFields[] structs, ReadOptions options)
    {
        MatFields[] exports = Array.FindAll(structs, each => IsExport(each) && each.IsChosen(options.Variable, "data"));
        if (exports.Length > 1)
        {
            string names = Wording.List(exports.Select(export => Wording.Quote(export.Array("data")!.Name)), "or");
            throw InputException.At(
                exports[0].Path,
                $"it holds several LabChart exports, and --variable must name just one: {names}."
            );
        }

        return exports is [var only] ? new LabChartMat(only).Contents(options.RateHz) : null;
    }

    private static bool IsExport(MatFields fields) =>
        fields.Array("data") is { Extents.Length: <= 1 }
        && fields.Array("datastart") is not null
        && fields.Array("dataend") is not null;

    /// <summary>The text that a number from 1 stands for; null if there is none.</summary>
    private static string? Numbered(string[] texts, double number) =>
        number >= 1 && number <= texts.Length ? texts[(int)number - 1] : null;

    private FileContents Contents(double? givenRateHz)
    {
        int channelCount = titles.Length > 0 ? titles.Length : (int)fields.Array("datastart")!.Shape[0];
        Limits.Check(fields.Path, channelCount, 1);
        bool partsFit = starts.Zip(ends).Sum(part => part.First > 0 ? part.Second - part.First + 1 : 0) <= data.Length;
        if (ends.Length != starts.Length || starts.Length % channelCount != 0 || !partsFit)
        {
            throw Misfit();
        }

        Signal?[] parts = [.. Enumerable.Range(0, starts.Length).Select(at => PartAt(at, channelCount, givenRateHz))];
        Block[] blocks = [.. parts.Chunk(channelCount).Select(signals => new Block(signals, []))];
        ILookup<int, RecordingEvent> comments = Comments(blocks);
        IEnumerable<Block> commented = blocks.Select((block, index) => block with { Events = [.. comments[index]] });
        return Blocks.Joined(Format, commented, fields.Path);
    }

    /// <summary>One channel in one block; null if it was off, which a start of -1 marks.</summary>
    private Signal? PartAt(int at, int channelCount, double? givenRateHz)
    {
        if (starts[at] <= 0)
        {
            return null;
        }

        if (!(starts[at] >= 1 && starts[at] <= ends[at] && ends[at] <= data.Length))
        {
            throw Misfit();
        }

        double[] samples = data[((int)starts[at] - 1)..(int)ends[at]];
        if (at < scales.Length)
        {
            // Only an export in 16 bits has these.
            double offset = offsets.ElementAtOrDefault(at);
            samples = [.. samples.Select(count => (count + offset) * scales[at])];
        }

        string title = titles.ElementAtOrDefault(at % channelCount) ?? "";
        string? unit = Numbered(units, unitNumbers.ElementAtOrDefault(at));
        return new(title, unit, Clock.Even(samples.Length, RateHzAt(at, givenRateHz)), samples);
    }

    private double RateHzAt(int at, double? givenRateHz)
    {
        double statedHz = ratesHz is [var shared] ? shared : ratesHz.ElementAtOrDefault(at);
        if (HeaderRate.IsPlausible(statedHz))
        {
            return statedHz;
        }

        return givenRateHz
            ?? throw InputException.At(fields.Path, $"this LabChart export lacks a channel's rate. Pass --rate HZ.");
    }

    /// <summary>By block from 0. A comment's time is in ticks of its block's fastest rate.</summary>
    private ILookup<int, RecordingEvent> Comments(Block[] blocks)
    {
        double[] table = fields.Numbers("com");
        double[] tickRatesHz = fields.Numbers("tickrate");
        string[] texts = fields.Texts("comtext");
        int count = table.Length / CommentColumns;
        ArrayEvents.CheckCount(count, fields.Path);
        double Cell(int row, int column) => table[(column * count) + row];
        int BlockOf(int row) => (int)Cell(row, BlockColumn) - 1;
        bool IsInBlock(int row) => blocks.ElementAtOrDefault(BlockOf(row)) is { IsEmpty: false };
        RecordingEvent EventOf(int row)
        {
            int block = BlockOf(row);
            double tickRateHz = block < tickRatesHz.Length ? tickRatesHz[block] : blocks[block].Clock.RateHz!.Value;
            return new(Cell(row, TickColumn) / tickRateHz, Numbered(texts, Cell(row, TextColumn)) ?? "comment");
        }

        return Enumerable.Range(0, count).Where(IsInBlock).ToLookup(BlockOf, EventOf);
    }

    private InputException Misfit() =>
        BadFile.Damaged(
            fields.Path,
            $"'datastart' and 'dataend' do not fit the data and titles of this LabChart export"
        );
}
