namespace LimbSim.Papers;

/// <summary>
/// How much to simulate. A quick reproduction takes every step of a full one, with few seeds and short records.
/// </summary>
internal sealed record Effort(long FirstSeed, bool IsQuick = false)
{
    public const string QuickWarning =
        "This is a quick run, with few seeds and short records. It shows only that the experiments work: "
        + "do not quote its verdicts or numbers. Run without --quick for those.";

    public T Size<T>(T full, T quick) => IsQuick ? quick : full;

    public SeedRange Seeds(int full, int quick) => new(FirstSeed, Size(full, quick));
}
