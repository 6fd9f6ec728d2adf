using System.Security.Cryptography;
using System.Text;

namespace LimbSim.Tests;

internal static class CaseRandom
{
    /// <summary>
    /// The draws of one case. Each draw of System.Random moves in even steps with its seed, some of them tiny, so a run
    /// of seeds would give cases that are all alike in some respect. Hashing the seed prevents that.
    /// </summary>
    public static Random For(string family, int seed) =>
        new(BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes(Invariant($"{family} {seed}")))));
}
