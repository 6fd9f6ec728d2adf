using LimbSim.Lab;

namespace LimbSim.Tests;

public class ExploreTests
{
    private static IEnumerable<string> ScenarioNames => Scenario.BuiltInNames;

    [Test]
    public void Both_ends_of_every_slider_are_within_their_keys_ranges([ValueSource(nameof(ScenarioNames))] string name)
    {
        Scenario scenario = Scenario.BuiltIn(name);
        foreach (Slider slider in Slider.For(scenario).SelectMany(group => group.Sliders))
        {
            foreach (double stop in new[] { slider.Stops[0], slider.Stops[^1] })
            {
                Change[] changes =
                [
                    .. slider.Keys.Select(each => new Change(each.Key, SettingKeys.Spell(stop * each.Factor))),
                ];
                Scenario changed = SettingKeys.Checked(
                    SettingsBinder.Apply(scenario, changes.Select(change => change.AsSetting()))
                );
                Assert.That((double)slider.AsJson(changed)["value"], Is.EqualTo(stop), slider.Label);
            }
        }
    }

    [Test]
    [Category("Thorough")]
    public void Every_scenario_can_be_shown_with_and_without_its_truth(
        [ValueSource(nameof(ScenarioNames))] string name,
        [Values] bool hidesTruth
    )
    {
        var reply = ExploreView.Of(new(name, [.. ExploreRequest.StartingChanges(name)], hidesTruth), Job.Unwatched);
        Assert.That((string)reply["error"], Is.Null);
        Assert.That((string)reply["result"]["synergies"], Does.Contain("<svg"));
        Assert.That(reply["result"]["score"] is null, Is.EqualTo(hidesTruth));
    }

    [Test]
    public void Every_value_in_the_panel_reads_back_as_itself([ValueSource(nameof(ScenarioNames))] string name)
    {
        Scenario scenario = Scenario.BuiltIn(name);
        IEnumerable<Change> shown = KeyPanel
            .Of(scenario)
            .Select(key => new Change((string)key["key"], (string)key["value"]));
        Scenario typed = SettingsBinder.Apply(
            scenario,
            shown.Where(change => change.Value != "").Select(change => change.AsSetting())
        );
        Assert.That(typed.ToToml(), Is.EqualTo(scenario.ToToml()));
    }

    [Test]
    public void The_questions_show_what_they_say()
    {
        Score ScoreOf(int question, params Change[] more)
        {
            Question asked = Question.All[question];
            Change[] changes = [.. ExploreRequest.StartingChanges(asked.Scenario), .. asked.Changes, .. more];
            return new ExploreRequest(asked.Scenario, changes)
                .Run(AnalysisDepth.Scores, Job.Unwatched)
                .Estimates[0]
                .Score;
        }

        Assert.That(ScoreOf(0).GateR2, Is.LessThan(0.5));
        Assert.That(ScoreOf(0, new Change("controllers.separation_deg", "90")).GateR2, Is.GreaterThan(0.8));
        Assert.That(ScoreOf(1).RankFound, Is.LessThan(4));
        Assert.That(ScoreOf(1, new Change("analysis.rank", "auto")).RankFound, Is.EqualTo(6));
    }

    [TestCase("a=1", "a=1")]
    [TestCase("my walk.csv", "\"my walk.csv\"")]
    [TestCase("a;b", "\"a;b\"")]
    [TestCase("$(it's).csv", "'$(it'\\''s).csv'")]
    public void A_name_stays_one_word_of_a_command(string word, string expected) =>
        Assert.That(CommandLine.Of([word]), Is.EqualTo("limbsim " + expected));
}
