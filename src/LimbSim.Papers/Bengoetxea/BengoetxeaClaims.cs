namespace LimbSim.Papers;

/// <summary>The claims of Bengoetxea et al. (2015), and our checks beside them.</summary>
internal static class BengoetxeaClaims
{
    private const double InteractionLevel = 0.001;
    private const double LeastUsualPercent = 90;

    public static IEnumerable<Claim> Drawing(DrawingReadings drawn)
    {
        static double? WorstErrorMm(HandPath[] paths) => paths.Max(path => path.RmsErrorMm);

        yield return Claim.Judged(
            "The hand follows an eight of 200 by 100 mm: RMS error in a subject's worst trial",
            ClaimKind.OurCheck,
            "",
            Spread.Of(drawn.Eights, WorstErrorMm),
            "F1",
            " mm",
            most: 15
        ) with
        {
            Note = "The scenario's PD gains were chosen to meet this limit.",
        };
    }

    public static IEnumerable<Claim> Modules(DrawingResults[] readings) =>
        [.. Patterns(readings), .. Recovery(readings)];

    public static IEnumerable<Claim> Contrasts(DrawingResults[] readings)
    {
        yield return NoDifference(
            "direction",
            "The starting direction changes nothing",
            ClaimKind.PlantedStructure,
            "0 of 3"
        );
        yield return NoDifference("type", "Eights and reaches are alike", ClaimKind.PlantedStructure, "0 of 3");
        yield return NoDifference(
            "orientation",
            "With the same modules, the eight's orientation changes nothing",
            ClaimKind.OurCheck,
            "3 of 3 in people"
        );
        yield return NoDifference("posture", "Nor does the posture", ClaimKind.OurCheck, "2 of 3 in people");

        Claim NoDifference(string contrast, string text, ClaimKind kind, string published)
        {
            ReadingOf<Spread> OverSubjects(DrawingResults drawn) =>
                new(
                    "the unit of observation",
                    $"{drawn.Name}, by subjects' means",
                    DifferingOverSubjects(drawn.Contrasts[contrast])
                );

            ReadingOf<Spread>[] overMovements = Each(readings, drawn => Differing(drawn, contrast));
            var claim = new OpenClaim($"{text}: principal components that differ at p < 0.01", kind, published, "F0")
            {
                Least = 0,
                Most = 0,
            };
            return claim.Under([.. overMovements, .. readings.Select(OverSubjects)]);
        }
    }

    public static int Differing(DrawingResults drawn, string contrast) =>
        drawn.Contrasts[contrast].Count(test => test.IsSignificant);

    public static IEnumerable<Claim> Dispersion(DrawingReadings drawn)
    {
        const string seldom = "Principal components are seldom assigned twice: movements repaired";
        var repaired = new OpenClaim(seldom, ClaimKind.Method, "3 of 117 (2.6%)", "F1", "%") { Most = 5 };
        yield return repaired.Under(Each(drawn.Readings, each => each.Dispersion.PrincipalRepairedPercent));

        DrawingResults[] rotations = [.. drawn.Readings, drawn.RawVarimax];
        const string oftener = "Varimax components are assigned twice more often: extra movements repaired";
        var extraRepairs = new OpenClaim(oftener, ClaimKind.Method, "21 against 3", "F0") { Least = 1 };
        yield return extraRepairs.Under(Each(rotations, each => each.Dispersion.ExtraVarimaxRepairs));

        LoadingDispersion first = drawn.Readings[0].Dispersion;
        string plannedNote = Invariant(
            $"The planned comparison under the first reading: F(1, {first.ErrorDof}) = {first.Planned.Statistic:F2}, "
                + $"p: {BengoetxeaFinding.PText(first.Planned.P)}."
        );
        const string wider = "Varimax is the more dispersed: its mean distance over that of the principal components";
        var dispersed = new OpenClaim(wider, ClaimKind.Method, "more, F(1, 696) = 36.09", "F2")
        {
            Least = 1.05,
            Note = plannedNote,
        };
        yield return dispersed.Under(Each(rotations, each => each.Dispersion.VarimaxOverPrincipal));

        const string tightest = "PC1 is the tightest: clusters that Scheffé's test finds more dispersed";
        var looser = new OpenClaim(tightest, ClaimKind.Method, "5 of 5", "F0") { Least = 5, Most = 5 };
        yield return looser.Under(Each(rotations, each => each.Dispersion.LooserThanFirst));
    }

    private static ReadingOf<Spread>[] Each(DrawingResults[] readings, Func<DrawingResults, Spread> measure) =>
        [.. readings.Select(drawn => new ReadingOf<Spread>(drawn.Choice, drawn.Name, measure(drawn)))];

    private static ReadingOf<Spread>[] Each(DrawingResults[] readings, Func<DrawingResults, double> measure) =>
        Each(readings, drawn => new Spread([measure(drawn)]));

    /// <summary>Nothing is measured where there are too few subjects for the test.</summary>
    private static Spread DifferingOverSubjects(LoadingTest[] tests) =>
        tests.Any(test => double.IsNaN(test.OfSubjects.P))
            ? new([])
            : Claim.CountOf(tests.Select(test => test.OfSubjects.P < LoadingTest.Level));

    private static IEnumerable<Claim> Patterns(DrawingResults[] readings)
    {
        const string positive = "PC1 is co-contraction: movements in which all its loadings are positive";
        yield return Usually(positive, "all 7 muscles").Under(PercentOf(movement => movement.IsFirstAllPositive));

        string reciprocal = Invariant(
            $"PC2 and PC3 are reciprocal: "
                + $"movements in which both have loadings beyond {ModuleRecovery.LeastClearLoading} of each sign"
        );
        yield return Usually(reciprocal, "both").Under(PercentOf(movement => movement.AreOthersReciprocal)) with
        {
            Note =
                "Anything orthogonal to an all-positive PC1 has both signs, "
                + "so this is weak evidence of reciprocal modules.",
        };

        const string parts =
            "Muscles take different parts in the three: "
            + "subjects with an interaction of muscle and component at p < 0.001";
        yield return Usually(parts, "F(12, 84) = 48.0 in one subject").Under(Each(readings, Interacting));

        static OpenClaim Usually(string text, string published) =>
            new(text, ClaimKind.PlantedStructure, published, "F0", "%") { Least = LeastUsualPercent };

        static Spread Interacting(DrawingResults drawn) =>
            Spread.Of(drawn.Analysis.Participation(), subject => subject?.Test.P < InteractionLevel ? 100 : 0);

        ReadingOf<Spread>[] PercentOf(Func<ModuleRecovery, bool> holds)
        {
            double Percent(ModuleRecovery movement) => holds(movement) ? 100 : 0;
            return Each(readings, drawn => drawn.BySubject(Percent));
        }
    }

    private static IEnumerable<Claim> Recovery(DrawingResults[] readings)
    {
        const string spanning =
            "The three components span the planted modules: largest principal angle, mean over movements";
        yield return WithinAngle(spanning, movement => movement.LargestAngleDeg, mostDeg: 15);

        const string first = "One component is the co-contraction module: angle to the nearest";
        yield return WithinAngle(first, movement => movement.CoContractionDeg, mostDeg: 20);

        const string others = "The others are the modules of the two axes: the worse one's angle to the nearest";
        yield return WithinAngle(others, movement => movement.WorseAxisDeg, mostDeg: 20) with
        {
            Kind = ClaimKind.OurCheck,
            Published = "",
            Note =
                "Components are at right angles and our two modules are not, so no pair could match both. "
                + "That is our arm's doing, and the paper's modules may be at right angles.",
        };

        Claim WithinAngle(string text, Func<ModuleRecovery, double> angleDeg, double mostDeg)
        {
            var claim = new OpenClaim(text, ClaimKind.Method, "a premise", "F1", "°") { Most = mostDeg };
            return claim.Under(Each(readings, drawn => drawn.BySubject(angleDeg)));
        }
    }
}
