namespace LimbSim.Reports;

/// <summary>The figures of Klein Breteler et al. (2007), for one subject or several.</summary>
internal static class SpellingExhibits
{
    private const string TimeTitle = "Time (% of transition)";
    private const string ActivityTitle = "Activity (a.u.)";
    private const string ExplainedTitle = "Explained (%)";
    private const int CircleSegments = 64;
    private const int MostColumns = 4;
    private const double Headroom = 1.2;

    private static readonly string[] RegroupedNames = ["PCa", "PCb"];

    public static Exhibit Main(MuscleBurst[] pattern)
    {
        double least = Headroom * pattern.Min(burst => burst.Waveform.Min());
        double most = Headroom * pattern.Max(burst => burst.Waveform.Max());
        Panel OnSharedScale(MuscleBurst burst) => WithSine(burst) with { YRange = (least, most) };

        const string caption =
            "PCa, the main temporal synergy, with the best sine through each waveform, as in the paper's Fig. 9. "
            + "Zero is a transition's mean level.";
        return new("main-synergy", caption, [.. pattern.Select(OnSharedScale)])
        {
            Columns = Math.Min(MostColumns, pattern.Length),
            PanelHeight = 190,
        };
    }

    public static Exhibit SineCorrelations(SpellingResult[] subjects)
    {
        const string caption =
            "Each muscle's correlation with a sine and a half sine, as in Fig. 8. "
            + "An early burst lies to the right, a central one at the top, and a late one to the left.";
        Panel[] panels = [.. RegroupedNames.Select((_, which) => CorrelationPanel(subjects, which))];
        return new("sine-correlations", caption, panels) { PanelHeight = 380 };
    }

    public static Exhibit Coefficients(SpellingResult[] subjects)
    {
        string whose = subjects.Length > 1 ? " in the first subject" : "";
        string caption =
            "The variance that the temporal components explain (Fig. 6), "
            + $"and how each transition uses PCa and PCb{whose} (Fig. 7).";
        IEnumerable<Panel> coefficients = RegroupedNames.Select((_, which) => CoefficientPanel(subjects[0], which));
        return new("coefficients", caption, [VariancePanel(subjects), .. coefficients]);
    }

    public static Exhibit Practice(SpellingResult[] subjects)
    {
        string[] names = [.. subjects[0].Blocks.Select(block => block.Name)];
        Curve ShareOf(int component) =>
            ByBlock(subjects, (subject, block) => 100 * subject.ByBlock[block].Shares[component]) with
            {
                Title = Invariant($"PC{component + 1}"),
                Index = component + 1,
            };

        Curve transitionMs = ByBlock(subjects, (subject, block) => subject.Blocks[block].TransitionMs);
        var pace = new Panel("Pace", "Block", "Transition (ms)", transitionMs) { XNames = names };
        var variance = new Panel("Variance", "Block", ExplainedTitle, ShareOf(0), ShareOf(1)) { XNames = names };
        string overSubjects = subjects.Length > 1 ? " Means and ranges over subjects." : "";
        return new("practice", $"Change across the blocks, as in Fig. 5.{overSubjects}", pace, variance);
    }

    public static Exhibit Synchronous(SpellingResult subject) =>
        new(
            "synchronous",
            "The time courses of the leading synchronous components, with a line for each transition, after Fig. 10b.",
            [.. subject.Synchronous.Drives.Select((_, component) => SynchronousPanel(subject, component))]
        );

    /// <summary>A panel for each subject.</summary>
    public static Exhibit SynchronousWeights(SpellingResult[] subjects)
    {
        const string caption =
            "Each muscle's weight in the leading synchronous components, as in Fig. 10c. "
            + "Weights of one sign mean that muscles act together, and opposite signs that they act in turn.";
        Panel PanelOf(SpellingResult subject, int index) =>
            WeightPanel(subjects.Length > 1 ? Invariant($"Subject {index + 1}") : "", subject);

        return new("synchronous-weights", caption, [.. subjects.Select(PanelOf)])
        {
            Columns = Math.Min(2, subjects.Length),
            PanelHeight = 230,
        };
    }

    private static Panel WeightPanel(string title, SpellingResult subject)
    {
        double[] places = Curve.Steps(subject.Muscles.Count);
        Curve Bars(double[] weights, int component) =>
            new(Invariant($"PC{component + 1}"), places, weights) { Kind = CurveKind.Bars, Index = component };

        return new(title, "Muscle", "Weight", [.. subject.Synchronous.Weights.Select(Bars)])
        {
            XNames = subject.Muscles,
        };
    }

    private static Panel WithSine(MuscleBurst burst)
    {
        double[] shares = TemporalPatterns.Shares(burst.Waveform.Length);
        double[] percent = Vectors.Scaled(shares, 100);
        var found = new Curve("PCa", percent, burst.Waveform) { Kind = CurveKind.Line, Role = CurveRole.Estimate };
        var sine = new Curve("Best sine", percent, [.. shares.Select(burst.Sine.At)]) { Kind = CurveKind.Dashed };
        return new(burst.Muscle, TimeTitle, ActivityTitle, found, sine) { XRange = (0, 100) };
    }

    /// <summary>A point for each muscle of each subject, in PCa (0) or PCb (1).</summary>
    private static Panel CorrelationPanel(SpellingResult[] subjects, int which)
    {
        SineLikeness[] likenesses = [.. subjects.Select(subject => subject.SineLikenesses[which])];
        List<Curve> curves = [UnitCircle()];
        foreach ((int muscle, string name) in subjects[0].Muscles.Index())
        {
            double[] withSine = [.. likenesses.Select(likeness => likeness.WithSine[muscle])];
            double[] withHalfSine = [.. likenesses.Select(likeness => likeness.WithHalfSine[muscle])];
            curves.Add(new(name, withSine, withHalfSine) { Kind = CurveKind.Points, Index = muscle });
        }

        return new(RegroupedNames[which], "r with a sine", "r with a half sine", [.. curves])
        {
            XRange = (-1.1, 1.1),
            YRange = (-1.1, 1.1),
            HasEqualScales = true,
        };
    }

    private static Curve UnitCircle()
    {
        double[] anglesRad = [.. Curve.Steps(CircleSegments + 1).Select(step => Math.Tau * step / CircleSegments)];
        return new(null, [.. anglesRad.Select(Math.Cos)], [.. anglesRad.Select(Math.Sin)])
        {
            Kind = CurveKind.Dashed,
            Role = CurveRole.Reference,
        };
    }

    private static Panel VariancePanel(SpellingResult[] subjects)
    {
        Spread PercentInLeading(int count) =>
            Spread.Of(subjects, subject => 100 * subject.Axes.Shares.Take(count).Sum());

        int components = subjects[0].Transitions.Count;
        Spread[] explained = [.. Enumerable.Range(1, components).Select(PercentInLeading)];
        Curve curve = Curve.Of(null, Curve.Steps(components, 1), explained);
        return new("Variance", "Components", ExplainedTitle, curve) { YRange = (0, 102) };
    }

    private static Panel CoefficientPanel(SpellingResult subject, int which)
    {
        double[] coefficients = subject.Axes.Coefficients[subject.Regrouped[which]];
        var bars = new Curve(null, Curve.Steps(subject.Transitions.Count, 1), coefficients)
        {
            Kind = CurveKind.Bars,
            Role = CurveRole.Estimate,
        };
        return new(RegroupedNames[which], "Transition", "Coefficient", bars);
    }

    /// <summary>A measure's mean and range over the subjects, in each block.</summary>
    private static Curve ByBlock(SpellingResult[] subjects, Func<SpellingResult, int, double> measure)
    {
        Spread InBlock(int block) => Spread.Of(subjects, subject => measure(subject, block));

        int blocks = subjects[0].Blocks.Length;
        return Curve.Of(null, Curve.Steps(blocks), [.. Enumerable.Range(0, blocks).Select(InBlock)]);
    }

    private static Panel SynchronousPanel(SpellingResult subject, int component)
    {
        double[] percent = Vectors.Scaled(TemporalPatterns.Shares(subject.Points), 100);
        Curve Line(double[] course) => new(null, percent, course) { Kind = CurveKind.Line, Role = CurveRole.Reference };

        Curve[] lines = [.. subject.Courses(component).Select(Line)];
        return new(Invariant($"Synchronous PC{component + 1}"), TimeTitle, ActivityTitle, lines) { XRange = (0, 100) };
    }
}
