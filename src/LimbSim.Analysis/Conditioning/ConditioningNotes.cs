namespace LimbSim.Analysis;

/// <summary>What conditioning did and assumed, gathered as it runs. Repeats from further recordings are dropped.</summary>
internal sealed class ConditioningNotes
{
    public List<string> Steps { get; } = [];

    public List<string> Warnings { get; } = [];

    public string? Choice { get; set; }

    public int? PointsPerCycle { get; set; }

    public void Did(InvariantText step) => AddOnce(Steps, Invariant(step));

    public void Warn(string warning) => AddOnce(Warnings, warning);

    private static void AddOnce(List<string> list, string text)
    {
        if (!list.Contains(text))
        {
            list.Add(text);
        }
    }
}
