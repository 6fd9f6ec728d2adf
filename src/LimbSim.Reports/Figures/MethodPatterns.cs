namespace LimbSim.Reports;

/// <summary>True synergies that are a waveform for every muscle, under every method's estimate of them.</summary>
internal static class MethodPatterns
{
    private const int MostColumns = 4;

    public static Exhibit Of(MethodEstimate[] methods, SynergySet truth)
    {
        string[] muscles = truth.HasShiftingPatterns
            ? new ShiftedPatternMatch(methods[0].Found, truth, "the estimate").Muscles
            : new PatternMatch(methods[0].Found, truth.Patterns!, "the estimate").Muscles;
        Waveforms[] all = [.. methods.Select(method => WaveformsOf(method, truth))];
        double length = truth.HasShiftingPatterns ? 1000 * ShiftedPatternMatch.DurationS(truth)!.Value : 100;
        string how = truth.HasShiftingPatterns ? "each at its best lag" : "with each muscle about its own mean";
        string note = methods.Any(method => method.Found.Patterns is null)
            ? " A method that gives all the muscles of a synergy one time course is drawn with the one that suits best."
            : "";
        string caption = $"True and recovered waveforms at unit length, {how}.{note}";
        return new("patterns", caption, [.. truth.Names.Select(PanelOf)])
        {
            Columns = Math.Min(MostColumns, truth.Rank),
            PanelHeight = WaveformLanes.Height(muscles.Length),
        };

        Panel PanelOf(string name, int synergy)
        {
            List<(Curve Style, double[][] Waveforms)> layers =
            [
                (new("True", [], []) { Role = CurveRole.Truth, Kind = CurveKind.ThickLine }, all[0].Known[synergy]),
            ];
            foreach (MethodEstimate method in methods)
            {
                if (method.PairOf(synergy) is { } pair)
                {
                    double[][] found = all[method.Index].Found(synergy, pair.FoundIndex);
                    layers.Add((method.CurveOf([], [], CurveKind.Line), found));
                }
            }

            Panel panel = WaveformLanes.PanelOf(name, muscles, length, layers);
            return truth.HasShiftingPatterns ? panel : panel with { XTitle = "Time (% of movement)" };
        }
    }

    private static Waveforms WaveformsOf(MethodEstimate method, SynergySet truth)
    {
        if (truth.HasShiftingPatterns)
        {
            var shifted = new ShiftedPatternMatch(method.Found, truth, "the estimate");
            return new(shifted.Known, shifted.Found);
        }

        var match = new PatternMatch(method.Found, truth.Patterns!, "the estimate");
        return new(match.Known, match.Found);
    }

    private sealed record Waveforms(double[][][] Known, Func<int, int, double[][]> Found);
}
