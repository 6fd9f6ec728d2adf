namespace LimbSim.Tests;

/// <summary>Damages a file in seeded ways, and holds its reader to reading it or refusing it cleanly.</summary>
internal static class Mutations
{
    private const long MostBytesTaken = 64 << 20;

    public static void AreReadOrRefused(string path, int count = 300)
    {
        byte[] whole = File.ReadAllBytes(path);
        var random = new Random(2026);
        int refused = 0;
        for (int mutation = 0; mutation < count; mutation++)
        {
            File.WriteAllBytes(path, Mutated(whole, random));
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                _ = RecordingFile.Read(path);
            }
            catch (InputException refusal)
            {
                refused++;
                Assert.That(refusal.Message, Does.Contain(Path.GetFileName(path)));
            }

            Assert.That(
                GC.GetAllocatedBytesForCurrentThread() - before,
                Is.LessThan(MostBytesTaken),
                Invariant($"mutation {mutation}")
            );
        }

        Assert.That(refused, Is.Positive);
    }

    /// <summary>Half of the damage falls near the start, where the sizes are.</summary>
    private static byte[] Mutated(byte[] whole, Random random)
    {
        byte[] bytes = [.. whole];
        int Place() => random.Next(random.Next(2) == 0 ? Math.Min(bytes.Length, 1500) : bytes.Length);
        if (random.Next(6) == 0)
        {
            return bytes[..Place()];
        }

        for (int edit = random.Next(1, 5); edit > 0; edit--)
        {
            int at = Place();
            bytes
                .AsSpan(at, Math.Min(random.Next(1, 5), bytes.Length - at))
                .Fill(random.GetItems<byte>([0, 0x7F, 0x80, 0xFF, (byte)'9', (byte)'-', (byte)random.Next(256)], 1)[0]);
        }

        return bytes;
    }
}
