using System.Text;

namespace LimbSim.Tests;

public class ScenarioTests : Scratch
{
    [Test]
    public void Six_drives_is_the_default() => Assert.That(Scenario.BuiltIn("six-drives"), Is.EqualTo(new Scenario()));

    [Test]
    public void Every_key_of_a_built_in_scenario_is_listed(
        [ValueSource(typeof(Scenario), nameof(Scenario.BuiltInNames))] string name
    )
    {
        Scenario scenario = Scenario.BuiltIn(name);
        string uncommented = System.Text.RegularExpressions.Regex.Replace(
            string.Join('\n', ScenarioWriter.Template(scenario)),
            @"(?m)^# (\w+ = )",
            "$1"
        );
        Assert.That(
            TomlReader.Read(uncommented, "text").Select(setting => setting.Key),
            Is.EquivalentTo(
                SettingKeys
                    .Flatten(scenario)
                    .Where(leaf => !leaf.Property.PropertyType.IsAssignableTo(typeof(ISettings)))
                    .Select(leaf => leaf.Key)
            )
        );
    }

    [Test]
    public void Every_built_in_scenario_reads_back_from_its_own_toml(
        [ValueSource(typeof(Scenario), nameof(Scenario.BuiltInNames))] string name
    )
    {
        string toml = Scenario.BuiltIn(name).ToToml();
        Assert.That(
            SettingsJson.Of(Scenario.Load(Write("copy.toml", toml))).ToJsonString(),
            Is.EqualTo(SettingsJson.Of(Scenario.BuiltIn(name)).ToJsonString())
        );
    }

    [Test]
    public void Lists_tables_and_awkward_names_read_back()
    {
        Scenario scenario = Scenario.Load(
            Write(
                "own.toml",
                """
                noise = { sensor = 1e-7, recording_snr_db = inf }
                limb.stiffness_nm_per_rad = 7
                synergies.weights = [[1, 0.1]]
                controllers.targets_deg = [[70.5, 100]]

                [[muscles.custom]]
                name = 'a "b" # \ é'
                max_force_n = 100
                shoulder_arm_m = -0.02

                [[muscles.custom]]
                name = "=1+1"
                max_force_n = 200
                elbow_arm_m = 0.02
                """
            )
        );
        Scenario again = Scenario.Load(Write("again.toml", scenario.ToToml()));
        Assert.That(
            again.Muscles.Custom,
            Is.EqualTo(scenario.Muscles.Custom).And.One.Matches<Muscle>(muscle => muscle.Name == "a \"b\" # \\ é")
        );
        Assert.That(
            (again.Noise, again.Limb.StiffnessNmPerRad, again.Controllers.TargetsDeg[0]),
            Is.EqualTo((scenario.Noise, new JointPair(7, 7), new JointPair(70.5, 100)))
        );
        Assert.That(again.Noise.Sensor, Is.EqualTo(1e-7));
    }

    [Test]
    public void Windows_editors_files_load([Values("utf-8", "utf-16", "utf-16BE", "iso-8859-1")] string encoding) =>
        Assert.That(
            Scenario.Load(Write("windows.toml", "# 45° apart\r\nseed = 9\r\n", Encoding.GetEncoding(encoding))).Seed,
            Is.EqualTo(9)
        );

    [TestCase("[pulses]\nfwhm_sm = 100", "line 2", "nearest is pulses.fwhm_ms")]
    [TestCase("fwhm_ms = 100", "line 1", "nearest is pulses.fwhm_ms")]
    [TestCase("[limb]\nmass = 1", "line 2", "nearest is limb.mass_kg")]
    [TestCase("[nosie]\nsensor = 1", "line 2", "nearest is noise.sensor")]
    [TestCase("[[muscles.custom]]\nnmae = 'a'", "line 2", "nearest is muscles.custom.name")]
    [TestCase("\n\nduration_s = nan", "line 3", "duration_s is nan")]
    [TestCase("duration_s = inf", "line 1", "out of range")]
    [TestCase("duration_s = 80000", "line 1", "limit")]
    [TestCase("[limb]\nmass_kg = [1.8, -1]", "line 2", "limb.mass_kg is -1")]
    [TestCase("[limb]\ninertia_kg_m2 = [0.05, 3]", "line 2", "more than a segment")]
    [TestCase("[limb]\ninertia_kg_m2 = 0", "line 2", "out of range")]
    [TestCase("[limb]\nmass_kg = 0.1", "line 2", "inertia")]
    [TestCase("[limb]\nrest_deg = [60, 170]", "line 2", "outside its range")]
    [TestCase("[limb]\nrest_deg = [60]", "line 2", "two numbers")]
    [TestCase("rate_hz = 500", "line 1", "half the rate")]
    [TestCase("seed = 1.5", "line 1", "whole number")]
    [TestCase("duration_s = '10'", "line 1", "no quotes")]
    [TestCase("duration_s = 1,5", "line 1", "not valid TOML")]
    [TestCase("seed = 1\nseed = 2", "line 2", "not valid TOML")]
    [TestCase("mode = 'muscles'", "line 1", "muscle, torque or open-loop")]
    [TestCase("[muscles]\ncount = 9", "line 2", "presets")]
    [TestCase("[synergies]\ncount = 11", "line 2", "more than the 10 muscles")]
    [TestCase("[analysis]\nmethods = ['nnmf']", "line 2", "not a known method")]
    [TestCase("[analysis]\nrank = 0", "line 2", "no rank or rule")]
    [TestCase("[analysis]\nlow_pass_hz = -3", "line 2", "out of range")]
    [TestCase("format_version = \"1\"", "line 1", "without quotation marks")]
    [TestCase("format_version = 2", "line 1", "newer LimbSim")]
    [TestCase("# nothing\n", "bad.toml", "sets no key")]
    [TestCase("", "bad.toml", "empty")]
    public void A_bad_scenario_is_refused_with_its_place_and_cause(string toml, string place, string cause) =>
        Assert.That(
            Refuse("run", Write("bad.toml", toml)),
            Does.Contain("bad.toml").And.Contain(place).And.Contain(cause)
        );

    [Test]
    public void Deep_nesting_is_refused() =>
        Assert.That(Refuse("run", Write("deep.toml", "seed = " + new string('[', 200_000))), Does.Contain("deep.toml"));
}
