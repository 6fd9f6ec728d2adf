namespace LimbSim.Tests;

public class MatchedSetTests
{
    private static readonly string[] Muscles = ["TA", "SOL", "GM", "VL", "RF"];
    private static readonly double[] First = [1, 0.8, 0, 0, 0.1];
    private static readonly double[] Second = [0, 0.1, 1, 0.7, 0];

    [Test]
    public void Synergies_are_matched_whatever_their_order_sign_and_muscles()
    {
        SynergyWeights[] results =
        [
            SynergyWeights.From(
                ["A", "B"],
                [
                    [1, 0],
                ]
            ),
            SynergyWeights.From(Muscles, [First, Second]),
            SynergyWeights.From(
                ["rf", "vl", "gm", "sol", "ta"],
                [
                    [0, -0.7, -1, -0.1, 0],
                    [0.1, 0, 0, 0.8, 1],
                ]
            ),
            SynergyWeights.From(
                Muscles[1..],
                [
                    [0, 0, 0, 1],
                    Second[1..],
                    First[1..],
                ]
            ),
        ];

        MatchedSet[] sets = MatchedSet.Of(results);

        Assert.That(sets.Select(set => set.Results), Is.EqualTo(new int[][] { [1, 2, 3], [0] }));
        MatchedSet set = sets[0];
        MatchedSynergy[] ofSecond = set.Matches.Single(matches => matches[0].Synergy == 1);
        Assert.That(ofSecond.Select(match => match.Synergy), Is.EqualTo(new[] { 1, 0, 1 }));
        Assert.That(ofSecond[0].Sign * ofSecond[1].Sign, Is.EqualTo(-1));
        Assert.That(
            set.Matches.SelectMany(matches => matches).Select(match => match.Cosine),
            Has.All.EqualTo(1).Within(1e-12)
        );

        // What lacks a muscle keeps the template's weights on the rest, and is not stretched to unit length.
        MatchedSynergy[] ofFirst = set.Matches.Single(matches => matches != ofSecond);
        double[] expected = [.. ofFirst[0].Weights];
        expected[NameMatch.IndexOf("TA", set.Muscles)] = double.NaN;
        Assert.That(ofFirst[2].Weights, Is.EqualTo(expected).Within(1e-12));
    }
}
