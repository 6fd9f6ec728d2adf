namespace LimbSim.Papers;

/// <summary>The claims of Bengoetxea et al. (2015), and our checks beside them.</summary>
internal static class BengoetxeaClaims
{
    private const double InteractionLevel = 0.001;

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
        Patterns().Concat(Recovery()).Select(claim => claim.Under(readings));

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
            Spread OfMovements(DrawingResults drawn) => new([Differing(drawn, contrast)]);
            string stated = $"{text}: principal components that differ at p < 0.01";
            Claim claim = new CohortClaim(stated, kind, published, OfMovements) { Least = 0, Most = 0 }.Under(readings);
            foreach ((string which, DrawingResults drawn) in new[] { ("first", readings[0]), ("second", readings[1]) })
            {
                Spread ofSubjects = DifferingOverSubjects(drawn.Contrasts[contrast]);
                claim = claim.OrReadAs(
                    "the unit of observation",
                    $"the {which}, with subjects' means as the observations",
                    ofSubjects
                );
            }

            return claim;
        }
    }

    public static int Differing(DrawingResults drawn, string contrast) =>
        drawn.Contrasts[contrast].Count(test => test.IsSignificant);

    public static IEnumerable<Claim> Dispersion(DrawingReadings drawn)
    {
        yield return new CohortClaim(
            "Principal components are seldom assigned twice: movements repaired",
            ClaimKind.Method,
            "3 of 117 (2.6%)",
            each => new([each.Dispersion.PrincipalRepairedPercent])
        )
        {
            Format = "F1",
            Unit = "%",
            Most = 5,
        }.Under(drawn.Readings);

        DrawingResults[] rotations = [.. drawn.Readings, drawn.RawVarimax];
        yield return new CohortClaim(
            "Varimax components are assigned twice more often: extra movements repaired",
            ClaimKind.Method,
            "21 against 3",
            each => new([each.Dispersion.ExtraVarimaxRepairs])
        )
        {
            Least = 1,
        }.Under(rotations);

        LoadingDispersion first = drawn.Readings[0].Dispersion;
        string plannedNote = Invariant(
            $"The planned comparison under the first reading: F(1, {first.ErrorDof}) = {first.Planned.Statistic:F2}, "
                + $"p: {BengoetxeaFinding.PText(first.Planned.P)}."
        );
        yield return new CohortClaim(
            "Varimax is the more dispersed: its mean distance over that of the principal components",
            ClaimKind.Method,
            "more, F(1, 696) = 36.09",
            each => new([each.Dispersion.VarimaxOverPrincipal])
        )
        {
            Format = "F2",
            Least = 1.05,
            Note = plannedNote,
        }.Under(rotations);
        yield return new CohortClaim(
            "PC1 is the tightest: clusters that Scheffé's test finds more dispersed",
            ClaimKind.Method,
            "5 of 5",
            each => new([each.Dispersion.LooserThanFirst])
        )
        {
            Least = 5,
            Most = 5,
        }.Under(rotations);
    }

    /// <summary>Nothing is measured where there are too few subjects for the test.</summary>
    private static Spread DifferingOverSubjects(LoadingTest[] tests) =>
        tests.Any(test => double.IsNaN(test.OfSubjects.P))
            ? new([])
            : Claim.CountOf(tests.Select(test => test.OfSubjects.P < LoadingTest.Level));

    private static IEnumerable<CohortClaim> Patterns()
    {
        yield return Usually(
            "PC1 is co-contraction: movements in which all its loadings are positive",
            "all 7 muscles",
            movement => movement.IsFirstAllPositive
        );

        string reciprocal = Invariant(
            $"PC2 and PC3 are reciprocal: "
                + $"movements in which both have loadings beyond {ModuleRecovery.LeastClearLoading} of each sign"
        );
        yield return Usually(reciprocal, "both", movement => movement.AreOthersReciprocal) with
        {
            Note =
                "Anything orthogonal to an all-positive PC1 has both signs, "
                + "so this is weak evidence of reciprocal modules.",
        };

        static Spread Interacting(DrawingResults drawn) =>
            Spread.Of(drawn.Analysis.Participation(), subject => subject?.Test.P < InteractionLevel ? 100 : 0);

        yield return new(
            "Muscles take different parts in the three: subjects with an interaction of muscle and component at p < 0.001",
            ClaimKind.PlantedStructure,
            "F(12, 84) = 48.0 in one subject",
            Interacting
        )
        {
            Unit = "%",
            Least = 90,
        };
    }

    private static IEnumerable<CohortClaim> Recovery()
    {
        yield return WithinAngle(
            "The three components span the planted modules: largest principal angle, mean over movements",
            movement => movement.LargestAngleDeg,
            mostDeg: 15
        );
        yield return WithinAngle(
            "One component is the co-contraction module: angle to the nearest",
            movement => movement.CoContractionDeg,
            mostDeg: 20
        );
        yield return WithinAngle(
            "The others are the modules of the two axes: the worse one's angle to the nearest",
            movement => movement.WorseAxisDeg,
            mostDeg: 20
        ) with
        {
            Kind = ClaimKind.OurCheck,
            Published = "",
            Note =
                "Components are at right angles, and our two modules are not, so no pair of components could match both. "
                + "That is our arm's doing, and the paper's modules may be at right angles.",
        };
    }

    private static CohortClaim Usually(string text, string published, Func<ModuleRecovery, bool> holds)
    {
        double Percent(ModuleRecovery movement) => holds(movement) ? 100 : 0;
        return new(text, ClaimKind.PlantedStructure, published, drawn => drawn.BySubject(Percent))
        {
            Unit = "%",
            Least = 90,
        };
    }

    private static CohortClaim WithinAngle(string text, Func<ModuleRecovery, double> angleDeg, double mostDeg) =>
        new(text, ClaimKind.Method, "a premise", drawn => drawn.BySubject(angleDeg))
        {
            Format = "F1",
            Unit = "°",
            Most = mostDeg,
        };
}
