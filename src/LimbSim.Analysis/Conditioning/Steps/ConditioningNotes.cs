namespace LimbSim.Analysis;

/// <summary>What conditioning did and assumed, gathered as it runs. A note that is repeated is kept once.</summary>
internal sealed class ConditioningNotes
{
    /// <summary>Phrases that follow "the signals were".</summary>
    public List<string> Steps { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>What an adaptive recipe took the data to be.</summary>
    public string? Choice { get; set; }

    public int? PointsPerCycle { get; set; }

    public void Did(InvariantText step) => AddOnce(Steps, Invariant(step));

    public void Warn(string warning) => AddOnce(Warnings, warning);

    public void WarnOfEach(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Warn(warning);
        }
    }

    private static void AddOnce(List<string> list, string text)
    {
        if (!list.Contains(text))
        {
            list.Add(text);
        }
    }
}
