namespace LimbSim.Reports;

/// <summary>The paper's figures, for one subject or several.</summary>
internal static class SpellingExhibits
{
    private const string TimeTitle = "Time (% of transition)",
        ActivityTitle = "Activity (a.u.)";

    /// <summary>Fig. 9: the subjects' mean PCa.</summary>
    public static double[][] MeanMain(SpellingResult[] subjects) =>
        [
            .. subjects[0]
                .Muscles.Select(
                    (_, muscle) =>
                        Vectors.Combine(
                            [.. subjects.Select(subject => subject.MainPattern[muscle])],
                            [.. subjects.Select(_ => 1.0 / subjects.Length)]
                        )
                ),
        ];

    public static Exhibit Main(SpellingResult[] subjects)
    {
        double[][] pattern = MeanMain(subjects);
        double[] shares = TemporalPatterns.Shares(subjects[0].Points),
            percent = Vectors.Scaled(shares, 100);
        (double Least, double Most) range = (
            1.2 * pattern.Min(waveform => waveform.Min()),
            1.2 * pattern.Max(waveform => waveform.Max())
        );
        return new(
            "main-synergy",
            "PCa, the main temporal synergy, with the best sine through each waveform, as in the paper's Fig. 9. Zero is a transition's mean level.",
            [
                .. pattern.Select(
                    (waveform, muscle) =>
                        new Panel(
                            subjects[0].Muscles[muscle],
                            TimeTitle,
                            ActivityTitle,
                            new Curve("PCa", percent, waveform) { Kind = CurveKind.Line, Role = CurveRole.Estimate },
                            new Curve("Best sine", percent, [.. shares.Select(SineFit.Of(waveform).At)])
                            {
                                Kind = CurveKind.Dashed,
                            }
                        )
                        {
                            XRange = (0, 100),
                            YRange = range,
                        }
                ),
            ]
        )
        {
            Columns = Math.Min(4, pattern.Length),
            PanelHeight = 190,
        };
    }

    public static Exhibit SineCorrelations(SpellingResult[] subjects)
    {
        double[] turns = [.. Curve.Steps(65).Select(step => Math.Tau * step / 64)];
        return new(
            "sine-correlations",
            "Each muscle's correlation with a sine and a half sine, as in Fig. 8. An early burst lies to the right, a central one at the top, and a late one to the left.",
            Plot("PCa", 0),
            Plot("PCb", 1)
        )
        {
            PanelHeight = 380,
        };

        Panel Plot(string title, int which) =>
            new(
                title,
                "r with a sine",
                "r with a half sine",
                [
                    new Curve(null, [.. turns.Select(Math.Cos)], [.. turns.Select(Math.Sin)])
                    {
                        Kind = CurveKind.Dashed,
                        Role = CurveRole.Reference,
                    },
                    .. subjects[0]
                        .Muscles.Select(
                            (name, muscle) =>
                                new Curve(name, Correlations(which, muscle, 1), Correlations(which, muscle, 0.5))
                                {
                                    Kind = CurveKind.Points,
                                    Index = muscle,
                                }
                        ),
                ]
            )
            {
                XRange = (-1.1, 1.1),
                YRange = (-1.1, 1.1),
                HasEqualScales = true,
            };

        double[] Correlations(int which, int muscle, double cycles) =>
            [
                .. subjects.Select(subject =>
                    SineFit.Correlation(subject.Axes.Patterns[subject.Regrouped[which]][muscle], cycles)
                ),
            ];
    }

    public static Exhibit Coefficients(SpellingResult[] subjects)
    {
        SpellingResult first = subjects[0];
        double[] numbers = Curve.Steps(first.Transitions.Count, 1);
        return new(
            "coefficients",
            $"The variance that the temporal components explain (Fig. 6), and how each transition uses PCa and PCb{(subjects.Length > 1 ? " in the first subject" : "")} (Fig. 7).",
            [
                new(
                    "Variance",
                    "Components",
                    "Explained (%)",
                    Curve.Of(
                        null,
                        numbers,
                        [
                            .. numbers.Select(count =>
                                Spread.Of(subjects, subject => 100 * subject.Axes.Shares.Take((int)count).Sum())
                            ),
                        ]
                    )
                )
                {
                    YRange = (0, 102),
                },
                .. first.Regrouped.Select(
                    (component, i) =>
                        new Panel(
                            i == 0 ? "PCa" : "PCb",
                            "Transition",
                            "Coefficient",
                            new Curve(null, numbers, first.Axes.Coefficients[component])
                            {
                                Kind = CurveKind.Bars,
                                Role = CurveRole.Estimate,
                            }
                        )
                ),
            ]
        );
    }

    public static Exhibit Practice(SpellingResult[] subjects)
    {
        double[] blocks = Curve.Steps(subjects[0].Blocks.Length);
        string[] names = [.. subjects[0].Blocks.Select(block => block.Name)];
        return new(
            "practice",
            "Change across the blocks, as in Fig. 5." + (subjects.Length > 1 ? " Means and ranges over subjects." : ""),
            new Panel(
                "Pace",
                "Block",
                "Transition (ms)",
                Of(null, (subject, block) => subject.Blocks[block].TransitionMs)
            )
            {
                XNames = names,
            },
            new Panel(
                "Variance",
                "Block",
                "Explained (%)",
                Of("PC1", (subject, block) => 100 * subject.ByBlock[block].Shares[0]) with
                {
                    Index = 1,
                },
                Of("PC2", (subject, block) => 100 * subject.ByBlock[block].Shares[1]) with
                {
                    Index = 2,
                }
            )
            {
                XNames = names,
            }
        );

        Curve Of(string? title, Func<SpellingResult, int, double> measure) =>
            Curve.Of(
                title,
                blocks,
                [.. blocks.Select(block => Spread.Of(subjects, subject => measure(subject, (int)block)))]
            );
    }

    public static Exhibit Synchronous(SpellingResult subject) =>
        new(
            "synchronous",
            "The time courses of the leading synchronous components, with a line for each transition, after Fig. 10.",
            [
                .. subject.Synchronous.Drives.Select(
                    (_, component) =>
                        new Panel(
                            Invariant($"Synchronous PC{component + 1}"),
                            TimeTitle,
                            ActivityTitle,
                            [
                                .. subject
                                    .Courses(component)
                                    .Select(course => new Curve(
                                        null,
                                        Vectors.Scaled(TemporalPatterns.Shares(subject.Points), 100),
                                        course
                                    )
                                    {
                                        Kind = CurveKind.Line,
                                        Role = CurveRole.Reference,
                                    }),
                            ]
                        )
                        {
                            XRange = (0, 100),
                        }
                ),
            ]
        );
}
