using System.Text.Json.Nodes;

namespace LimbSim.Lab;

/// <summary>A place to start exploring from. Its text says what to see, and then what to try.</summary>
internal sealed record Question(string Title, string Text, string Scenario, params Change[] Changes)
{
    public static IReadOnlyList<Question> All { get; } =
    [
        new(
            "Why can opposite targets not be unmixed?",
            "Two controllers pull the arm along one line, so their torques are the same up to a sign, and no linear "
                + "method can say which is active. Lower the angle between the targets from 180° to 90°, and watch the gates come apart.",
            "competing-controllers",
            new Change("controllers.separation_deg", "180")
        ),
        new(
            "What does noise do to the rank?",
            "Recording noise puts a floor under every envelope, so a few synergies seem to account for all, and the usual rule "
                + "of 90% VAF stops too early. Raise the signal over the noise, or set the number of synergies to auto, and compare.",
            "six-drives",
            new Change("noise.recording_snr_db", "-5"),
            new Change("analysis.rank", "vaf")
        ),
        new(
            "How do synergies appear where there are none?",
            "This arm is moved from outside and each muscle answers only its own stretch, yet two joints move all twelve, "
                + "so a few components explain the EMG. Hide the truth, and ask whether you could tell them from real synergies.",
            "reflex-only"
        ),
        new(
            "What does a real body cost?",
            "Real muscles have activity of their own, reflexes and motor units, and each blurs the synergies. "
                + "Pin this result, then move the untidiness up or down, or choose another method, and compare.",
            "lifelike"
        ),
    ];

    public JsonObject AsJson() =>
        new()
        {
            ["title"] = Title,
            ["text"] = Text,
            ["scenario"] = Scenario,
            ["changes"] = Change.AsJson([.. ExploreRequest.StartingChanges(Scenario), .. Changes]),
        };
}
