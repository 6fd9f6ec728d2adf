namespace LimbSim.Formats;

/// <summary>
/// The MATLAB export of Biopac's AcqKnowledge: an ordinary matrix with labels and units, whose rate is given as an
/// interval between samples, <c>isi</c>.
/// </summary>
internal static class BiopacMat
{
    public static FileContents? Read(MatFields[] structs, ReadOptions options)
    {
        if (
            Array.FindAll(structs, each => IsExport(each) && each.IsChosen(options.Variable, "data"))
            is not [var fields]
        )
        {
            return null;
        }

        // A spectrum has its interval in kHz.
        double? unitS = TimeNames.SecondsPerUnit(fields.Text("isi_units") ?? "");
        if (HeaderRate.OfInterval(fields.Number("isi") * unitS) is not { } rateHz)
        {
            return null;
        }

        NumberArray data = fields.Array("data")!;
        var rate = new NumberArray(data.Name + "_rate_hz", [], IsColumnMajor: true, () => [
                [rateHz],
            ]);
        ReadOptions ofData = options with { Variable = data.Name };
        FileContents contents = ArrayRecording.Read("biopac-mat", [.. fields.Arrays, rate], fields.Path, ofData);

        // Despite its name, this is in the interval's unit.
        double startS = fields.Number("start_sample") * unitS ?? 0;
        var clock = Clock.Even(contents.Signals[0].Samples.Length, rateHz, startS);
        return contents with { Signals = [.. contents.Signals.Select(signal => signal with { Clock = clock })] };
    }

    private static bool IsExport(MatFields fields) => fields.Array("data") is not null && fields.Has("isi");
}
