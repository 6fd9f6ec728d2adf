namespace LimbSim.Reports;

/// <summary>The figures of Hart and Giszter's analysis of one record.</summary>
internal static class PacketExhibits
{
    private const string DurationTitle = "Packet duration (ms)";
    private const double SecondsShown = 8;
    private const int MostUntimedSamplesShown = 1000;
    private const int MostMusclesShown = 6;
    private const double MostDurationMs = 600;
    private const int BinsPerLabel = 4;

    // The amplitude axis is the paper's, or the least multiple of it that holds this share of the packets.
    private const double PaperMostAmplitude = 24;
    private const double ShareWithinAxis = 0.95;

    public static double[] BinMiddlesMs => Vectors.Scaled(Curve.Steps(PacketSet.Bins, 0.5), PacketSet.BinMs);

    public static string NameOf(PacketSearch search) =>
        search == PacketSearch.BestBasis ? "Best basis" : "Matching pursuit";

    public static string TextOf(DurationBand band) => Invariant($"{band.LowMs:F0}–{band.HighMs:F0} ms");

    /// <summary>Their Fig. 3A.</summary>
    public static Exhibit Variance(string name, ComponentSpectrum components)
    {
        int count = components.Shares.Length;
        Curve Bars(double[] heights) =>
            new(null, Curve.Steps(count, 1), heights) { Kind = CurveKind.Bars, Role = CurveRole.Estimate };

        Curve oneMuscle = Curve.Guide("One muscle's share", 0.5, 1.0 / count, count + 0.5, 1.0 / count);
        var each = new Panel(
            "Each component",
            "Component (number)",
            "Share of variance (0–1)",
            Bars(components.Shares),
            oneMuscle
        );
        var cumulative = new Panel(
            "Cumulative",
            "Components (count)",
            "R² about each muscle's mean",
            Bars(components.CumulativeR2)
        )
        {
            YRange = (0, 1),
        };
        const string caption =
            "The variance that each component projects, and that which the leading components rebuild together.";
        return new(name, caption, each, cumulative);
    }

    /// <summary>Their Fig. 3B.</summary>
    public static Exhibit Reconstruction(string name, ComponentSpectrum components, Recording envelopes)
    {
        double[][] RebuiltFrom(int count) => [.. components.All.Leading(count).Reconstruction().Take(MostMusclesShown)];

        double[][] fromOne = RebuiltFrom(1);
        double[][] fromKept = RebuiltFrom(components.Rank);
        double[] times = envelopes.Clock.ToArray()[..SamplesShown(envelopes.Clock, SecondsShown / 2)];
        string timeTitle = envelopes.Clock.IsInSeconds ? "Time (s)" : "Sample (count)";
        var panels = new Panel[fromOne.Length];
        for (int muscle = 0; muscle < panels.Length; muscle++)
        {
            Curve[] curves = OriginalAndRebuilt(
                times,
                ("Envelope", envelopes.Rows[muscle]),
                ("From one component", fromOne[muscle]),
                (Invariant($"From {components.Rank}"), fromKept[muscle])
            );
            panels[muscle] = new(envelopes.Channels[muscle], timeTitle, "Envelope (normalised)", curves);
        }

        const string caption =
            "The first muscles' envelopes, rebuilt from the largest component and from all that were kept.";
        return new(name, caption, panels) { PanelHeight = 220 };
    }

    /// <summary>Their Fig. 7A, and below it the same weighted by variance.</summary>
    public static Exhibit Durations(string name, params (string Title, PacketSet[][] Sets)[] panels)
    {
        const string caption =
            "The packets that hold 80% of the variance, by the width of their central peak, in 25 bins to 600 ms: "
            + "first counted, and then weighted by variance. Only a few widths exist in the dictionary, hence the gaps.";
        IEnumerable<Panel> all =
            from weight in Enum.GetValues<PacketWeight>()
            from panel in panels
            select DurationPanel(panel.Title, panel.Sets, weight);
        return new(name, caption, [.. all]) { Columns = panels.Length, PanelHeight = 240 };
    }

    /// <summary>Their Fig. 7B.</summary>
    public static Exhibit Amplitudes(string name, params (string Title, Packet[] Packets)[] panels)
    {
        double mostAmplitude = TopOfAmplitudeAxis(panels.SelectMany(panel => panel.Packets));
        double[][] TopRowFirst(Packet[] packets) => [.. PacketSet.Histogram(packets, mostAmplitude).Reverse()];

        // The panels share a scale, which must not be empty.
        double[][][] shares = [.. panels.Select(panel => TopRowFirst(panel.Packets))];
        double mostShare = Math.Max(1e-9, shares.SelectMany(rows => rows).Max(row => row.Max()));
        Panel Map(string title, double[][] rows) =>
            new(title, DurationTitle, "Amplitude (drive SD × √samples)")
            {
                XNames = DurationLabels(),
                YNames = AmplitudeLabels(mostAmplitude),
                Heat = new("Share of packets", rows, 0, mostShare),
            };

        const string caption =
            "Packets by duration and amplitude, from the best basis. Amplitude is the coefficient, "
            + "on a drive of unit variance; the top row takes in any that are larger.";
        return new(name, caption, [.. panels.Select(panel => panel.Title).Zip(shares, Map)]);
    }

    /// <summary>Their Fig. 8B.</summary>
    public static Exhibit Band(string name, PacketSet set, DurationBand band)
    {
        double[] timesS = Vectors.Scaled(Curve.Steps(SamplesShown(set.Series.Clock, SecondsShown)), set.StepS);
        double[] fromAll = set.Reconstruction(0, new(0, double.PositiveInfinity));
        Curve[] curves = OriginalAndRebuilt(
            timesS,
            ("Drive", set.Series.Rows[0]),
            ("All packets kept", fromAll),
            ($"Packets of {TextOf(band)}", set.Reconstruction(0, band))
        );
        string caption = Invariant(
            $"The largest drive, rebuilt from its packets. Over all the drives, those of {TextOf(band)} "
                + $"rebuild {100 * set.VarianceIn(band):F0}% of the variance."
        );
        var panel = new Panel("", "Time in the analysed record (s)", "Drive (SD)", curves);
        return new(name, caption, panel) { PanelHeight = 240 };
    }

    /// <summary>Their Fig. 9. A test marks the frequencies at which the first two spectra differ.</summary>
    public static Panel Spectra(
        string title,
        IEnumerable<(string Name, MeanSpectrum Spectrum)> spectra,
        TestResult[]? tests = null
    )
    {
        double[] frequenciesHz = PacketSpectra.FrequenciesHz;
        var curves = new List<Curve>();
        foreach ((int index, (string name, MeanSpectrum spectrum)) in spectra.Index())
        {
            curves.Add(new(name, frequenciesHz, spectrum.Power) { Kind = CurveKind.Line, Index = index });
        }

        if (tests is not null)
        {
            double[] differingHz = [.. frequenciesHz.Where((_, i) => i < tests.Length && tests[i].IsSignificant)];
            double[] atTop = [.. differingHz.Select(_ => 1.0)];
            curves.Add(new("F test, p < 0.05", differingHz, atTop) { Kind = CurveKind.Points, Index = 2 });
        }

        return new(title, "Frequency (Hz)", "Share of power, 1–20 Hz", [.. curves])
        {
            LogY = true,
            XRange = (0, 21),
            YRange = (double.NaN, 2),
        };
    }

    /// <summary>A series and two reconstructions of it, each cut to the times shown.</summary>
    private static Curve[] OriginalAndRebuilt(
        double[] times,
        (string Title, double[] Values) original,
        (string Title, double[] Values) forComparison,
        (string Title, double[] Values) ofInterest
    )
    {
        Curve Line((string Title, double[] Values) series) =>
            new(series.Title, times, series.Values[..times.Length]) { Kind = CurveKind.Line };

        return
        [
            Line(original) with
            {
                Role = CurveRole.Reference,
            },
            Line(forComparison) with
            {
                Index = 1,
            },
            Line(ofInterest) with
            {
                Role = CurveRole.Estimate,
            },
        ];
    }

    private static Panel DurationPanel(string title, PacketSet[][] sets, PacketWeight weight)
    {
        var bySearch = sets.SelectMany(ofRecord => ofRecord).GroupBy(set => set.Search);
        Curve[] bars = [.. bySearch.Select(alike => DurationBars(alike.Key, alike, weight))];
        string shareTitle = weight == PacketWeight.Count ? "Share of packets (0–1)" : "Share of their variance (0–1)";
        return new(title, DurationTitle, shareTitle, bars) { XRange = (0, MostDurationMs) };
    }

    private static Curve DurationBars(PacketSearch search, IEnumerable<PacketSet> sets, PacketWeight weight)
    {
        double[] shares = PacketSet.Histogram([.. sets.SelectMany(set => set.Packets)], weight);
        return new(NameOf(search), BinMiddlesMs, shares) { Kind = CurveKind.Bars, Index = (int)search };
    }

    private static double TopOfAmplitudeAxis(IEnumerable<Packet> packets)
    {
        // The zero stands in when there are no packets.
        double[] sorted = Stats.Sorted([0, .. packets.Select(packet => packet.Amplitude)]);
        double multiple = Math.Ceiling(Stats.Quantile(sorted, ShareWithinAxis) / PaperMostAmplitude);
        return PaperMostAmplitude * Math.Max(1, multiple);
    }

    private static string[] DurationLabels() =>
        [.. BinMiddlesMs.Select((ms, bin) => bin % BinsPerLabel == 0 ? Invariant($"{ms}") : "")];

    /// <summary>From the top down.</summary>
    private static string[] AmplitudeLabels(double mostAmplitude)
    {
        string Label(int bin)
        {
            double middle = (bin + 0.5) * mostAmplitude / PacketSet.AmplitudeBins;
            return bin % BinsPerLabel == BinsPerLabel / 2 ? Invariant($"{middle:G3}") : "";
        }

        return [.. Enumerable.Range(0, PacketSet.AmplitudeBins).Reverse().Select(Label)];
    }

    private static int SamplesShown(Clock clock, double seconds) =>
        clock.IsInSeconds
            ? Math.Max(1, clock.FirstAtOrAfter(clock.StartS + seconds))
            : Math.Min(clock.Count, MostUntimedSamplesShown);
}
