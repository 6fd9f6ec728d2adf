namespace LimbSim.Reports;

/// <summary>What a result has beside weights and drives, for the models that have more. No truth is shown.</summary>
internal static class ModelFigures
{
    private const int MostColumns = 4;

    /// <summary>Each synergy's waveforms, and its amplitude and onset in every trial.</summary>
    public static IEnumerable<Exhibit> OfPatterns(AnalysisResult result)
    {
        SynergySet found = result.Synergies;
        double[] reciprocals = [.. result.Envelopes.Scales.Select(scale => 1 / scale)];
        double durationMs = 1000 * ShiftedPatternMatch.DurationS(found)!.Value;
        TemporalPatterns patterns = found.Patterns!;
        const string ofPatterns =
            "Each synergy's waveform in every muscle, as factorised. patterns.csv has them with normalisation undone.";
        yield return new("patterns", ofPatterns, [.. found.Names.Select(WaveformsOf)])
        {
            Columns = Math.Min(MostColumns, found.Rank),
            PanelHeight = WaveformLanes.Height(patterns.Muscles.Count),
        };

        const string ofUses = "Each point is one trial: when the synergy started in it, and how strongly it was used.";
        yield return new("uses", ofUses, [.. found.Names.Select(UsesOf)])
        {
            Columns = Math.Min(MostColumns, found.Rank),
            PanelHeight = 220,
        };

        Panel WaveformsOf(string name, int synergy)
        {
            double[][] waveforms = RowWise.Scaled(patterns.Waveforms[synergy], reciprocals);
            return WaveformLanes.PanelOf(name, patterns.Muscles, durationMs, (null, CurveRole.Estimate, waveforms));
        }

        Panel UsesOf(string name, int synergy)
        {
            SynergyUse[] uses = [.. found.Uses!.Where(use => use.Synergy == synergy)];
            double mean = uses.Average(use => use.Amplitude);
            double[] amplitudes = [.. uses.Select(use => mean > 0 ? use.Amplitude / mean : 0)];
            Curve points = new(null, [.. uses.Select(use => 1000 * use.OnsetS)], amplitudes)
            {
                Kind = CurveKind.Points,
                Role = CurveRole.Estimate,
            };
            return new(name, "Onset in the trial (ms)", "Amplitude (× its mean)", points) { YRange = (0, double.NaN) };
        }
    }

    /// <summary>The temporal modules, and how strongly each is paired with each synergy on average.</summary>
    public static Exhibit OfModules(SynergySet found)
    {
        TemporalModules modules = found.Modules!;
        double[] percent = Vectors.Scaled(TemporalPatterns.Shares(modules.Points), 100);
        Curve CourseOf(string name, int module) =>
            new(name, percent, modules.Courses[module]) { Kind = CurveKind.Line, Index = module };
        double[] MeansOf(string _, int module) =>
            RowWise.Means(Vectors.Transpose([.. modules.Coefficients.Select(trial => trial[module])]));

        double[][] means = [.. modules.Names.Select(MeansOf)];
        double largest = Math.Max(means.Max(row => row.Max()), double.Epsilon);
        Panel courses = new(
            "Temporal modules",
            "Time (% of trial)",
            "Activity (a.u.)",
            [.. modules.Names.Select(CourseOf)]
        )
        {
            XRange = (0, 100),
        };
        Panel pairing = new("Mean coefficient", "Synergy (spatial module)", "Temporal module")
        {
            XNames = found.Names,
            YNames = modules.Names,
            Heat = new(
                "Share of the largest (0–1)",
                [.. means.Select(row => Vectors.Scaled(row, 1 / largest))],
                0,
                1,
                "F2"
            ),
        };
        return new(
            "modules",
            "Each synergy's drive in a trial is a sum of these modules. coefficients.csv has every trial's amounts.",
            courses,
            pairing
        );
    }

    public static Exhibit OfOwnVariances(IReadOnlyList<string> muscles, IReadOnlyList<double> shares)
    {
        Curve bars = new(null, [.. shares], Curve.Steps(shares.Count))
        {
            Kind = CurveKind.SidewaysBars,
            Role = CurveRole.Estimate,
        };
        Panel panel = new("", "Own share of the variance (0–1)", "Muscle", bars) { YNames = muscles, XRange = (0, 1) };
        return new("own-variance", "What each muscle has to itself, and no factor explains.", panel)
        {
            PanelHeight = 90 + (19 * muscles.Count),
        };
    }
}
