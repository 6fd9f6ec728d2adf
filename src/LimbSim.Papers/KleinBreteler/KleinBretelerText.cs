namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Klein Breteler et al. (2007).</summary>
internal static class KleinBretelerText
{
    public const string Title = "Klein Breteler et al. (2007): synergies that unfold in time";

    public static SectionText Components =>
        new(
            "The first two components",
            "We plant one synergy that every transition uses, and one that is used with either sign. "
                + "The claims ask whether the analysis tells them apart.",
            "The sizes in the first table are no test of the paper. The shares follow from how high we make "
                + "each transition's own bursts, and the fit of a sine from our bursts' shape: a raised cosine on a "
                + "flat level."
        );

    public static SectionText Synchronous =>
        new(
            "Synchronous components",
            "One synchronous component cannot hold an order, since its muscles share a time course. "
                + "Several together can, as their sum may peak at another time in each muscle, so that is tested too.",
            "The paper shows by example that these time courses differ between transitions. How far ours do is set "
                + "by each transition's own bursts, and by a second synergy that is used with either sign. "
                + "The control has both, and no sequence. A component that is used with either sign has a mean r "
                + "near zero, even if its shape is fixed."
        );

    public static SectionText Practice =>
        new(
            "Practice",
            "With practice the planted transitions shorten, and the bursts that belong to no synergy shrink. "
                + "We chose both changes to resemble the paper's, so the claims ask only whether its test finds them. "
                + "That is Scheffé's, with each subject's share of variance divided by that in the last block."
        );

    public static SectionText Preparation =>
        new(
            "Cleaning the records",
            "In each session one electrode suddenly loses most of its gain, and a few trials are fumbled. "
                + "The paper has a step for each. Trials are chosen by joint speed, which is the same in every hand."
        );

    public static SectionText Temporal(SeedRange subjects) =>
        new(
            "Temporal components",
            Invariant(
                $"Each of {subjects.Count} seeds is a subject, analysed blind by the paper's recipe at the "
                    + $"true rank of 2. The order of bursts scores 1 if every pair of muscles is in the planted "
                    + $"order, and 0 for none."
            ),
            Invariant(
                $"The tidy hand is the scenario fingerspelling, and is the one drawn. The lifelike hand adds "
                    + $"motor units, noise, wandering gains, delays and each muscle's own activity, at the levels of "
                    + $"lifelike-gait. In the more varied hand, the bursts that belong to one transition alone are "
                    + $"{SpellingHands.HigherOwnBursts} times as high. In the control, a synergy's muscles burst "
                    + $"together."
            )
        );
}
