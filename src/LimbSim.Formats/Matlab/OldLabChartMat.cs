using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>
/// LabChart's simpler MATLAB export: for each block a matrix of channels by samples, such as <c>data_block1</c>, with
/// its times, titles, units and comments.
/// </summary>
internal static partial class OldLabChartMat
{
    public static FileContents? Read(MatFields[] structs, ReadOptions options)
    {
        if (Array.Find(structs, each => each.Name.Length == 0) is not { } fields)
        {
            return null;
        }

        bool IsWanted(Match name) =>
            name.Success && fields.IsChosen(options.Variable, name.Value) && fields.Has("ticktimes" + SuffixOf(name));

        IEnumerable<Match> names = fields.Arrays.Select(array => DataName().Match(array.Leaf)).Where(IsWanted);
        string[] suffixes = [.. names.OrderBy(NumberOf).Select(SuffixOf)];
        IEnumerable<Block> blocks = suffixes.Select(suffix => BlockOf(fields, suffix));
        return suffixes.Length > 0 ? Blocks.Joined(LabChartMat.Format, blocks, fields.Path) : null;
    }

    private static string SuffixOf(Match name) => name.Groups["suffix"].Value;

    private static int NumberOf(Match name) => int.Parse(name.Groups["number"].Value, CultureInfo.InvariantCulture);

    private static Block BlockOf(MatFields fields, string suffix)
    {
        double[] timesS = fields.Numbers("ticktimes" + suffix);
        double rateHz = timesS.Length > 1 ? HeaderRate.OfInterval(SampleTimes.MeanStep(timesS)) ?? 0 : 0;
        double[][] rows = Rows(fields, suffix, timesS.Length);
        if (rateHz == 0 || rows.Length == 0)
        {
            throw BadFile.Damaged(fields.Path, $"'ticktimes{suffix}' does not give the times of 'data{suffix}'");
        }

        var clock = Clock.Even(timesS.Length, rateHz, timesS[0]);
        string[] titles = fields.Texts("titles" + suffix);
        string[] units = fields.Texts("units" + suffix);
        Signal SignalOf(double[] samples, int channel) =>
            new(titles.ElementAtOrDefault(channel) ?? "", units.ElementAtOrDefault(channel), clock, samples);

        // A comment's tick is the number of its sample, from 1.
        RecordingEvent EventOf(double tick, string text) => new(clock.StartS + ((tick - 1) / rateHz), text);

        RecordingEvent[] events =
        [
            .. fields.Numbers("comtick" + suffix).Zip(fields.Texts("comtext" + suffix), EventOf),
        ];
        return new([.. rows.Select(SignalOf)], events);
    }

    /// <summary>None if the matrix does not have so many samples.</summary>
    private static double[][] Rows(MatFields fields, string suffix, int sampleCount)
    {
        NumberArray? matrix = fields.Array("data" + suffix);
        return matrix?.Extents switch
        {
            [var length] when length == sampleCount => [matrix.ReadVector(fields.Path)],
            [_, var columns] when columns == sampleCount => matrix.ReadMatrix(fields.Path, rowsAreSamples: false),
            [var rows, _] when rows == sampleCount => matrix.ReadMatrix(fields.Path, rowsAreSamples: true),
            _ => [],
        };
    }

    [GeneratedRegex("^data(?<suffix>_block(?<number>[0-9]{1,6}))$")]
    private static partial Regex DataName();
}
