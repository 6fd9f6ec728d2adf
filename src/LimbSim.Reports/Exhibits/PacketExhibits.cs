namespace LimbSim.Reports;

/// <summary>The figures of Hart and Giszter's analysis of one record.</summary>
internal static class PacketExhibits
{
    private const double SecondsShown = 8,
        PaperMostAmplitude = 24;

    public static double[] BinMiddlesMs => Vectors.Scaled(Curve.Steps(PacketSet.Bins, 0.5), PacketSet.BinMs);

    public static string NameOf(PacketSearch search) =>
        search == PacketSearch.BestBasis ? "Best basis" : "Matching pursuit";

    /// <summary>Their Fig. 3A.</summary>
    public static Exhibit Variance(string name, ComponentSpectrum components)
    {
        int count = components.Shares.Length;
        return new(
            name,
            "The variance that each component projects, and that which the leading components rebuild together.",
            new Panel(
                "Each component",
                "Component (number)",
                "Share of variance (0–1)",
                new Curve(null, Curve.Steps(count, 1), components.Shares)
                {
                    Kind = CurveKind.Bars,
                    Role = CurveRole.Estimate,
                },
                Curve.Guide("One muscle's share", 0.5, 1.0 / count, count + 0.5, 1.0 / count)
            ),
            new Panel(
                "Cumulative",
                "Components (count)",
                "R² about each muscle's mean",
                new Curve(null, Curve.Steps(count, 1), components.CumulativeR2)
                {
                    Kind = CurveKind.Bars,
                    Role = CurveRole.Estimate,
                }
            )
            {
                YRange = (0, 1),
            }
        );
    }

    /// <summary>Their Fig. 3B.</summary>
    public static Exhibit Reconstruction(string name, ComponentSpectrum components, Recording envelopes)
    {
        const int mostMuscles = 6;
        int shown = Shown(envelopes.Clock, SecondsShown / 2);
        double[] times = envelopes.Clock.ToArray()[..shown];
        double[][] one = [.. components.All.Leading(1).Reconstruction().Take(mostMuscles)],
            kept = [.. components.All.Leading(components.Rank).Reconstruction().Take(mostMuscles)];
        return new(
            name,
            "The first muscles' envelopes, rebuilt from the largest component and from all that were kept.",
            [
                .. one.Select(
                    (_, muscle) =>
                        new Panel(
                            envelopes.Channels[muscle],
                            envelopes.Clock.IsInSeconds ? "Time (s)" : "Sample (count)",
                            "Envelope (normalised)",
                            new Curve("Envelope", times, envelopes.Rows[muscle][..shown])
                            {
                                Kind = CurveKind.Line,
                                Role = CurveRole.Reference,
                            },
                            new Curve("From one component", times, one[muscle][..shown])
                            {
                                Kind = CurveKind.Line,
                                Index = 1,
                            },
                            new Curve(Invariant($"From {components.Rank}"), times, kept[muscle][..shown])
                            {
                                Kind = CurveKind.Line,
                                Role = CurveRole.Estimate,
                            }
                        )
                ),
            ]
        )
        {
            PanelHeight = 220,
        };
    }

    /// <summary>Their Fig. 7A.</summary>
    public static Exhibit Durations(string name, params (string Title, PacketSet[][] Sets)[] panels) =>
        new(
            name,
            "The packets that hold 80% of the variance, by the width of their central peak, in 25 bins to 600 ms. Only a few widths exist in the dictionary, hence the gaps.",
            [
                .. panels.Select(panel => new Panel(
                    panel.Title,
                    "Packet duration (ms)",
                    "Share of packets (0–1)",
                    [
                        .. panel
                            .Sets.SelectMany(sets => sets)
                            .GroupBy(set => set.Search)
                            .Select(sets => new Curve(
                                NameOf(sets.Key),
                                BinMiddlesMs,
                                PacketSet.Histogram([.. sets.SelectMany(set => set.Packets)])
                            )
                            {
                                Kind = CurveKind.Bars,
                                Index = (int)sets.Key,
                            }),
                    ]
                )
                {
                    XRange = (0, 600),
                }),
            ]
        );

    /// <summary>Their Fig. 7B.</summary>
    public static Exhibit Amplitudes(string name, params (string Title, Packet[] Packets)[] panels)
    {
        double[] sorted = Stats.Sorted([
            0,
            .. panels.SelectMany(panel => panel.Packets).Select(packet => packet.Amplitude),
        ]);
        double most = PaperMostAmplitude * Math.Max(1, Math.Ceiling(Stats.Quantile(sorted, 0.95) / PaperMostAmplitude));
        double[][][] shares = [.. panels.Select(panel => PacketSet.Histogram(panel.Packets, most).Reverse().ToArray())];
        return new(
            name,
            "Packets by duration and amplitude, from the best basis. Amplitude is the coefficient, on a drive of unit variance; the top row takes in any that are larger.",
            [
                .. panels.Select(
                    (panel, i) =>
                        new Panel(panel.Title, "Packet duration (ms)", "Amplitude (drive SD × √samples)")
                        {
                            XNames = [.. BinMiddlesMs.Select((ms, bin) => bin % 4 == 0 ? Invariant($"{ms}") : "")],
                            YNames =
                            [
                                .. Enumerable
                                    .Range(0, PacketSet.AmplitudeBins)
                                    .Reverse()
                                    .Select(row =>
                                        row % 4 == 2
                                            ? Invariant($"{(row + 0.5) * most / PacketSet.AmplitudeBins:G3}")
                                            : ""
                                    ),
                            ],
                            Heat = new(
                                "Share of packets",
                                shares[i],
                                0,
                                Math.Max(1e-9, shares.Max(rows => rows.Max(row => row.Max())))
                            ),
                        }
                ),
            ]
        );
    }

    /// <summary>Their Fig. 8B.</summary>
    public static Exhibit Band(string name, PacketSet set, DurationBand band)
    {
        int shown = Shown(set.Series.Clock, SecondsShown);
        double[] timesS = Vectors.Scaled(Curve.Steps(shown), set.StepS);
        return new(
            name,
            Invariant(
                $"The largest drive, rebuilt from its packets. Over all the drives, those of {band.LowMs:F0}–{band.HighMs:F0} ms rebuild {100 * set.VarianceIn(band):F0}% of the variance."
            ),
            new Panel(
                "",
                "Time in the analysed record (s)",
                "Drive (SD)",
                new Curve("Drive", timesS, set.Series.Rows[0][..shown])
                {
                    Kind = CurveKind.Line,
                    Role = CurveRole.Reference,
                },
                new Curve("All packets kept", timesS, set.Reconstruction(0, new(0, double.PositiveInfinity))[..shown])
                {
                    Kind = CurveKind.Line,
                    Index = 1,
                },
                new Curve(
                    Invariant($"Packets of {band.LowMs:F0}–{band.HighMs:F0} ms"),
                    timesS,
                    set.Reconstruction(0, band)[..shown]
                )
                {
                    Kind = CurveKind.Line,
                    Role = CurveRole.Estimate,
                }
            )
        )
        {
            PanelHeight = 240,
        };
    }

    /// <summary>Their Fig. 9. A test marks the frequencies at which the first two spectra differ.</summary>
    public static Panel Spectra(
        string title,
        IEnumerable<(string Name, MeanSpectrum Spectrum)> spectra,
        TestResult[]? tests = null
    )
    {
        double[] hz = PacketSpectra.FrequenciesHz;
        int[] differing = [.. Enumerable.Range(0, tests?.Length ?? 0).Where(i => tests![i].IsSignificant)];
        return new(
            title,
            "Frequency (Hz)",
            "Share of power, 1–20 Hz",
            [
                .. spectra.Select(
                    (each, i) => new Curve(each.Name, hz, each.Spectrum.Power) { Kind = CurveKind.Line, Index = i }
                ),
                .. tests is null
                    ? []
                    : new[]
                    {
                        new Curve("F test, p < 0.05", Vectors.Pick(hz, differing), [.. differing.Select(_ => 1.0)])
                        {
                            Kind = CurveKind.Points,
                            Index = 2,
                        },
                    },
            ]
        )
        {
            LogY = true,
            XRange = (0, 21),
            YRange = (double.NaN, 2),
        };
    }

    private static int Shown(Clock clock, double seconds) =>
        clock.IsInSeconds ? Math.Max(1, clock.FirstAtOrAfter(clock.StartS + seconds)) : Math.Min(clock.Count, 1000);
}
