namespace LimbSim.Simulation;

/// <summary>
/// Words spelled by hand, with two synergies that unfold in time: the task's size, checks and description.
/// </summary>
internal sealed class SpellingTask(SimulationSettings settings, FingerspellingSettings spelling)
    : SimulationTask(settings)
{
    public override SimulationMode Mode => SimulationMode.OpenLoop;

    public override double DurationS => SpellingSchedule.DurationS(spelling);

    public override int DriveCount => 2;

    public override int MuscleCount => spelling.Muscles.Count;

    protected override Muscle[] Muscles => MusclePresets.Named(spelling.Muscles);

    public override void Check()
    {
        base.Check();
        IReadOnlyList<string> words = spelling.Words;
        if (words.Count == 0 || words.Distinct().Count() < words.Count || !words.All(CanBeSpelled))
        {
            throw InputException.ForKey(
                "fingerspelling.words",
                $"is empty, repeats a word, or has one that cannot be spelled. "
                    + $"Give words of letters only, none starting with 'static', which marks the static trials."
            );
        }

        CheckOneForEachMuscle("main_peaks", spelling.MainPeaks);
        CheckOneForEachMuscle("main_widths", spelling.MainWidths);
        CheckOneForEachMuscle("reciprocal_heights", spelling.ReciprocalHeights);
        CheckOneForEachMuscle("reciprocal_peaks", spelling.ReciprocalPeaks);
        CheckOneForEachMuscle("reciprocal_widths", spelling.ReciprocalWidths);
        if (spelling.ReciprocalHeights.All(height => height == 0))
        {
            throw InputException.ForKey(
                "fingerspelling.reciprocal_heights",
                $"is all zeros, which leaves no second synergy. Give some muscle a height."
            );
        }
    }

    public override string Describe()
    {
        string transitions = Wording.Count(spelling.Words.Sum(word => word.Length), "transition");
        string words = $"{Wording.Count(spelling.Words.Count, "word")} ({transitions})";
        string practice =
            $"{Wording.Count(spelling.Repeats, "trial")} of each in each of {Wording.Count(spelling.Blocks, "block")}";
        string gainStep =
            spelling.GainStep == 1
                ? ""
                : Invariant($" One electrode's gain changed suddenly by a factor of {spelling.GainStep}.");
        return Invariant(
            $"In open loop, with no hand, {Wording.Count(MuscleCount, "muscle")} spelled {words}, with {practice}. "
                + $"Each transition was a weighted sum of two temporal synergies, one a sequence of bursts and one "
                + $"reciprocal, and of bursts of its own. "
                + $"A joint speed followed the EMG by {spelling.DelayMs} ms.{gainStep}"
        );
    }

    public override Dataset Simulate(Job job) => new SpellingSource(Settings, spelling).Run(Muscles, job);

    private static bool CanBeSpelled(string word) =>
        word.Length > 0 && word.All(char.IsLetter) && !word.StartsWith("static", StringComparison.OrdinalIgnoreCase);

    private void CheckOneForEachMuscle(string key, IReadOnlyList<double> values)
    {
        if (values.Count != MuscleCount)
        {
            throw InputException.ForKey(
                "fingerspelling." + key,
                $"has {Wording.Count(values.Count, "value")} for {Wording.Count(MuscleCount, "muscle")}. "
                    + $"Give one for each.",
                "fingerspelling.muscles"
            );
        }
    }
}
