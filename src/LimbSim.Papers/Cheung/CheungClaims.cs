namespace LimbSim.Papers;

/// <summary>
/// The claims of Cheung et al. (2009), and our checks beside them. The paper's conclusion needs a procedure that tells
/// like arms from unlike ones. It does not say that the counts are exact, so exact counts of what is shared are our own
/// checks.
/// </summary>
internal static class CheungClaims
{
    private const int Rank = ArmConditions.Rank;
    private const int SharedAfterChange = ArmConditions.Rank - ArmConditions.Specific;
    private const int LeastRightPercent = 90;
    private const int LeastBlendsFoundPercent = 80;

    public static IEnumerable<Claim> Preservation(ArmResults[] bodies) => [.. EachArm(bodies), .. BetweenArms(bodies)];

    public static IEnumerable<Claim> Change(ArmResults[] bodies, PairComparison[] blends)
    {
        string inSeeds = RightIn(bodies);
        yield return UsuallyRight(
            $"The whole blind procedure notices that each arm has a synergy of its own: {inSeeds}",
            ClaimKind.Method,
            bodies,
            body => body.Changed.Blind.Select(FindsSpecific)
        );
        yield return UsuallyRight(
                $"Principal angles find the three shared dimensions, given the true ranks and the recordings' own scale: {inSeeds}",
                ClaimKind.Method,
                bodies,
                body => body.Changed.AsRecorded.Select(each => each.Pair.SharedDimension == SharedAfterChange)
            )
            .OrReadAs(
                "the scaling",
                "the first arm, with each arm scaled on its own",
                Claim.CountOf(
                    bodies[0].Changed.Normalized.Select(each => each.Pair.SharedDimension == SharedAfterChange)
                )
            );

        (string Text, Func<ChangedArms, Comparison[]> View)[] counts =
        [
            ("The blind procedure counts exactly three shared", arms => arms.Blind),
            ("So does stage II given the true ranks, with each arm scaled on its own", arms => arms.Normalized),
            ("So does stage II given the true ranks, in the recordings' own scale", arms => arms.AsRecorded),
        ];
        foreach ((string text, Func<ChangedArms, Comparison[]> view) in counts)
        {
            yield return CountsExactly($"{text}: {inSeeds}", bodies, body => view(body.Changed), SharedAfterChange);
        }

        yield return Claim.UsuallyRight(
            $"The one merging is found, given the true ranks: {inSeeds}",
            ClaimKind.OurCheck,
            blends.Select(pair => pair.Merged.Length == 1),
            LeastBlendsFoundPercent
        );
        yield return Claim.UsuallyRight(
            $"The one splitting is found, given the true ranks: {inSeeds}",
            ClaimKind.OurCheck,
            blends.Select(pair => pair.Split.Length == 1),
            LeastBlendsFoundPercent
        );
    }

    public static int SharedCount(Comparison comparison) => comparison.Shared!.Shared.Length;

    /// <summary>An arm with a further synergy is not enough, as that follows from unequal ranks alone.</summary>
    public static bool FindsSpecific(Comparison comparison) => SharedCount(comparison) < SmallerRank(comparison);

    public static double? MeanCosine(Comparison comparison) => comparison.Pair.Matches.Average(match => match.Cosine);

    private static int SmallerRank(Comparison comparison) => comparison.Pair.Matches.Length;

    private static IEnumerable<Claim> EachArm(ArmResults[] bodies)
    {
        ArmRun[] arms = bodies[0].Preserved.Both;
        Claim cusp = UsuallyRight(
            Invariant($"The cusp rule finds the number of synergies: right in {arms.Length} arms"),
            ClaimKind.Method,
            bodies,
            body => body.Preserved.Both.Select(arm => arm.Cusp.Rank == Rank)
        );
        Spread nearlyRight = Claim.CountOf(arms.Select(arm => Math.Abs(arm.Cusp.Rank - Rank) <= 1));
        yield return cusp.OrReadAs(
            "what counts as right",
            "the first arm, if one more or fewer will do",
            nearlyRight
        ) with
        {
            Published = "a reasonable choice",
        };
        yield return AtLeast(
            new("NMF at the true rank finds the synergies: cosine with the truth", ClaimKind.Method, "assumed"),
            bodies,
            body => Spread.Of(body.Preserved.Both, arm => arm.Score.WeightCosine),
            "F3",
            least: 0.95
        );
    }

    private static IEnumerable<Claim> BetweenArms(ArmResults[] bodies)
    {
        yield return AtLeast(
            new(
                "The two arms' synergies are alike: scalar product, blind",
                ClaimKind.PlantedStructure,
                "strikingly similar"
            ),
            bodies,
            body => Spread.Of(body.Preserved.Blind, MeanCosine),
            "F2",
            least: 0.85
        );

        Comparison[] blind = bodies[0].Preserved.Blind;
        Claim subspaces = AtLeast(
            new(
                "Their subspaces agree: the share of the smaller set's dimensions that principal angles find shared, blind",
                ClaimKind.PlantedStructure,
                "in 7 of 8 patients"
            ),
            bodies,
            body => Spread.Of(body.Preserved.Blind, each => (double)each.Pair.SharedDimension / SmallerRank(each)),
            "F2",
            least: 0.9
        );
        Spread ofPlanted = Spread.Of(blind, each => (double)each.Pair.SharedDimension / Rank);
        yield return subspaces.OrReadAs(
            "whether a missed synergy counts against it",
            "the first arm, as a share of the five planted",
            ofPlanted
        ) with
        {
            Note = $"The noise-derived threshold was {Spread.Of(blind, each => each.Pair.Threshold).Text("F2")}.",
        };

        string inSeeds = RightIn(bodies);
        yield return UsuallyRight(
            $"The whole blind procedure finds all of the smaller set shared: {inSeeds}",
            ClaimKind.Method,
            bodies,
            body => body.Preserved.Blind.Select(each => !FindsSpecific(each))
        );
        yield return CountsExactly(
            $"It counts exactly five shared: {inSeeds}",
            bodies,
            body => body.Preserved.Blind,
            Rank
        );
        yield return CountsExactly(
            $"So does stage II given the true ranks, in the recordings' own scale: {inSeeds}",
            bodies,
            body => body.Preserved.AsRecorded,
            Rank
        );
        yield return Claim.NotTestable(
            "The cortex selects synergies that the spinal cord or brainstem specify",
            "proposed",
            "A claim about where synergies lie in the nervous system."
        );
    }

    private static Claim CountsExactly(
        string text,
        ArmResults[] bodies,
        Func<ArmResults, Comparison[]> view,
        int planted
    )
    {
        bool IsExact(Comparison comparison) => SharedCount(comparison) == planted;
        return UsuallyRight(text, ClaimKind.OurCheck, bodies, body => view(body).Select(IsExact));
    }

    private static Claim UsuallyRight(
        string text,
        ClaimKind kind,
        ArmResults[] bodies,
        Func<ArmResults, IEnumerable<bool>> areRight
    )
    {
        Claim first = Claim.UsuallyRight(text, kind, areRight(bodies[0]), LeastRightPercent);
        return OnEachBody(first, bodies, body => Claim.CountOf(areRight(body)));
    }

    private static Claim AtLeast(
        Claim stated,
        ArmResults[] bodies,
        Func<ArmResults, Spread> measure,
        string format,
        double least
    )
    {
        Claim first = Claim.Judged(
            stated.Text,
            stated.Kind,
            stated.Published,
            measure(bodies[0]),
            format,
            least: least
        );
        return OnEachBody(first, bodies, measure);
    }

    private static Claim OnEachBody(Claim onFirst, ArmResults[] bodies, Func<ArmResults, Spread> measure) =>
        bodies
            .Skip(1)
            .Aggregate(onFirst.ReadAs(bodies[0].Body.Name), (claim, body) =>
                claim.OrReadAs(body.Body.Choice, body.Body.Name, measure(body))
            );

    private static string RightIn(ArmResults[] bodies) =>
        Invariant($"right in {bodies[0].Preserved.Blind.Length} seeds");
}
