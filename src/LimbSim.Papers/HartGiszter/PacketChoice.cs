namespace LimbSim.Papers;

/// <summary>One way to make a histogram of durations. The paper uses both searches and both weights.</summary>
/// <param name="BlockMs">The shortest block of the grid, which the paper does not give.</param>
/// <param name="Weight">What each packet adds.</param>
/// <param name="Search">How the packets are chosen.</param>
internal sealed record PacketChoice(double BlockMs, PacketWeight Weight, PacketSearch Search = PacketSearch.BestBasis)
{
    public const double UsualBlockMs = PacketSet.DefaultBlockMs;

    /// <summary>The second grid, where only two are tried. Its shortest block holds a whole pulse.</summary>
    public const double LongBlockMs = 1024;

    /// <summary>At the paper's 250 Hz, every power of two from 32 to 512 samples.</summary>
    public static double[] BlocksMs { get; } = [128, UsualBlockMs, 512, LongBlockMs, 2048];

    public string Name
    {
        get
        {
            string search = Search == PacketSearch.BestBasis ? "" : ", by matching pursuit";
            return $"{NameOfGrid(BlockMs)}, by {SettingKeys.NameOf(Weight)}{search}";
        }
    }

    public static string NameOfGrid(double blockMs) => Invariant($"blocks from {blockMs:N0} ms");
}
