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
        yield return NoticesChange(bodies);

        static IEnumerable<bool> FindThree(Comparison[] comparisons) =>
            comparisons.Select(each => each.Pair.SharedDimension == SharedAfterChange);

        string byAngles = $"Principal angles find the three shared dimensions, given the true ranks: {inSeeds}";
        Spread whenScaled = Claim.CountOf(FindThree(bodies[0].Changed.Normalized));
        yield return UsuallyRight(byAngles, ClaimKind.Method, bodies, body => FindThree(body.Changed.AsRecorded))
            .OrReadAs("the scaling", "the first, with each arm scaled on its own and not as recorded", whenScaled);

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

    public static bool AnglesNotice(Comparison comparison) => comparison.Pair.SharedDimension < SmallerRank(comparison);

    public static double? MeanCosine(Comparison comparison) => comparison.Pair.Matches.Average(match => match.Cosine);

    private static int SmallerRank(Comparison comparison) => comparison.Pair.Matches.Length;

    private static Claim NoticesChange(ArmResults[] bodies)
    {
        static bool EitherNotices(Comparison comparison) => FindsSpecific(comparison) || AnglesNotice(comparison);

        string text = $"Blind, stage II notices that each arm has a synergy of its own: {RightIn(bodies)}";
        Claim claim = UsuallyRight(text, ClaimKind.Method, bodies, body => body.Changed.Blind.Select(FindsSpecific));
        foreach (ArmResults body in bodies)
        {
            string reading = $"{body.Body.Name}, if principal angles may notice it instead";
            claim = claim.OrReadAs(
                "whether stage I counts",
                reading,
                Claim.CountOf(body.Changed.Blind.Select(EitherNotices))
            );
        }

        return claim with
        {
            Note = "Stage II is our own fit, since the paper refers to an earlier one for its details.",
        };
    }

    private static IEnumerable<Claim> EachArm(ArmResults[] bodies)
    {
        static IEnumerable<bool> AreWithin(int error, ArmResults body) =>
            body.Preserved.Both.Select(arm => Math.Abs(arm.Cusp.Rank - Rank) <= error);
        static Spread Cosines(ArmResults body) => Spread.Of(body.Preserved.Both, arm => arm.Score.WeightCosine);

        string text = Invariant(
            $"The cusp rule finds the number of synergies: right in {bodies[0].Preserved.Both.Length} arms"
        );
        Claim cusp = UsuallyRight(text, ClaimKind.Method, bodies, body => AreWithin(0, body)) with
        {
            Published = "a reasonable choice",
        };
        Spread nearlyRight = Claim.CountOf(AreWithin(1, bodies[0]));
        yield return cusp.OrReadAs("what counts as right", "the first, if one more or fewer will do", nearlyRight);

        const string finds = "NMF at the true rank finds the synergies: cosine with the truth";
        yield return OnEachBody(
            new OpenClaim(finds, ClaimKind.Method, "assumed", "F3") { Least = 0.95 },
            bodies,
            Cosines
        );
    }

    private static Claim SubspacesAgree(ArmResults[] bodies)
    {
        static Spread SharedShare(ArmResults body) =>
            Spread.Of(body.Preserved.Blind, each => (double)each.Pair.SharedDimension / SmallerRank(each));

        const string text =
            "Their subspaces agree: the share of the smaller set's dimensions that principal angles find shared, blind";
        Comparison[] blind = bodies[0].Preserved.Blind;
        string note = $"The noise-derived threshold was {Spread.Of(blind, each => each.Pair.Threshold).Text("F2")}.";
        var claim = new OpenClaim(text, ClaimKind.PlantedStructure, "in 7 of 8 patients", "F2")
        {
            Least = 0.9,
            Note = note,
        };
        Spread ofPlanted = Spread.Of(blind, each => (double)each.Pair.SharedDimension / Rank);
        return OnEachBody(claim, bodies, SharedShare)
            .OrReadAs(
                "whether a missed synergy counts against it",
                "the first, as a share of the five planted",
                ofPlanted
            );
    }

    private static IEnumerable<Claim> BetweenArms(ArmResults[] bodies)
    {
        const string text = "The two arms' synergies are alike: scalar product, blind";
        var alike = new OpenClaim(text, ClaimKind.PlantedStructure, "strikingly similar", "F2") { Least = 0.85 };
        yield return OnEachBody(alike, bodies, body => Spread.Of(body.Preserved.Blind, MeanCosine));
        yield return SubspacesAgree(bodies);

        static bool SharesAll(Comparison comparison) => !FindsSpecific(comparison);

        string inSeeds = RightIn(bodies);
        yield return UsuallyRight(
            $"The whole blind procedure finds all of the smaller set shared: {inSeeds}",
            ClaimKind.Method,
            bodies,
            body => body.Preserved.Blind.Select(SharesAll)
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

    private static Claim OnEachBody(OpenClaim claim, ArmResults[] bodies, Func<ArmResults, Spread> measure) =>
        claim.Under([.. bodies.Select(body => new ReadingOf<Spread>(body.Body.Choice, body.Body.Name, measure(body)))]);

    private static Claim OnEachBody(Claim onFirst, ArmResults[] bodies, Func<ArmResults, Spread> measure) =>
        bodies
            .Skip(1)
            .Aggregate(onFirst.ReadAs(bodies[0].Body.Name), (claim, body) =>
                claim.OrReadAs(body.Body.Choice, body.Body.Name, measure(body))
            );

    private static string RightIn(ArmResults[] bodies) =>
        Invariant($"right in {bodies[0].Preserved.Blind.Length} seeds");
}
