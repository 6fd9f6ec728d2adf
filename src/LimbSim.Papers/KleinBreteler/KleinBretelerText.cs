namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Klein Breteler et al. (2007).</summary>
internal static class KleinBretelerText
{
    public const string Title = "Klein Breteler et al. (2007): synergies that unfold in time";

    public static SectionText Components =>
        new(
            "The first two components",
            "The scenario's sizes were chosen to resemble the paper's, "
                + "so agreement here shows that the recipe returns what was planted, and says nothing new of hands."
        );

    public static SectionText Practice =>
        new(
            "Practice",
            "With practice the planted transitions shorten, and the bursts that belong to no synergy shrink. "
                + "Blocks are compared by Scheffé's test, "
                + "with each subject's share of variance divided by that in the last block."
        );

    public static SectionText Recovery(SpellerConditions conditions) =>
        new(
            "Temporal against synchronous components",
            Invariant(
                $"Each of {conditions.Subjects.Count} seeds of the fingerspelling scenario is a subject, "
                    + $"analysed blind by the paper's recipe at the true rank of 2. The order "
                    + $"of bursts scores 1 if every pair of muscles is in the planted order, and 0 for no order."
            ),
            "One synchronous component cannot hold an order, since its muscles share a time course. "
                + "Several together can, as their sum may peak at another time in each muscle, so that is tested too."
        );
}
