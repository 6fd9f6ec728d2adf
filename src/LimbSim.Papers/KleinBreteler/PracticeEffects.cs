namespace LimbSim.Papers;

/// <summary>What changes between the blocks of a session. Spreads are over subjects.</summary>
/// <param name="FirstBlockMs">A transition's length in block 1.</param>
/// <param name="PractisedMs">Its mean length from block 4 on.</param>
/// <param name="LargestSlownessP">Of Scheffé's tests of block 1 against each of those blocks.</param>
/// <param name="RisePoints">In PC1's percentage of the variance, from block 1 to block 6.</param>
/// <param name="RiseP">
/// Of Scheffé's test of that rise, with each subject's share divided by that in the last block.
/// </param>
internal sealed record PracticeEffects(
    Spread FirstBlockMs,
    Spread PractisedMs,
    double LargestSlownessP,
    Spread RisePoints,
    double RiseP
)
{
    // Blocks count from 0 here, and from 1 in the paper.
    private const int FirstBlock = 0;
    private const int FirstPractisedBlock = 3;
    private const int PractisedBlocks = 4;
    private const int PeakBlock = 5;

    public static PracticeEffects Of(Speller[] spellers)
    {
        double[][] lengthsMs = [.. spellers.Select(TransitionsMs)];
        Spread firstBlockMs = Spread.Of(lengthsMs, blocks => blocks[FirstBlock]);
        Spread practisedMs = Spread.Of(lengthsMs, blocks => blocks.Skip(FirstPractisedBlock).Average());
        var ofLengths = new Anova(Vectors.Transpose(lengthsMs));
        double largestP = Enumerable
            .Range(FirstPractisedBlock, PractisedBlocks)
            .Max(block => ofLengths.Scheffe(FirstBlock, block).P);

        double[][] shares = [.. spellers.Select(FirstComponentShares)];
        Spread risePoints = Spread.Of(shares, blocks => 100 * (blocks[PeakBlock] - blocks[FirstBlock]));
        var ofShares = new Anova(Vectors.Transpose([.. shares.Select(RelativeToLast)]));
        return new(firstBlockMs, practisedMs, largestP, risePoints, ofShares.Scheffe(FirstBlock, PeakBlock).P);
    }

    private static double[] TransitionsMs(Speller speller) =>
        [.. speller.Result.Blocks.Select(block => block.TransitionMs)];

    private static double[] FirstComponentShares(Speller speller) =>
        [.. speller.Result.ByBlock.Select(axes => axes.Shares[0])];

    private static double[] RelativeToLast(double[] shares) => [.. shares.Select(share => share / shares[^1])];
}
