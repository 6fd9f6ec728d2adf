using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class CycleTimingTests
{
    [Test]
    public void Centres_and_widths_are_those_of_NumPy_and_SciPy()
    {
        JsonNode oracle = Repository.Oracle("cycle_timing");
        CycleTiming[] found = CycleTiming.Of(Synthetic.AsRecording(oracle["drives"].Rows()), (int)oracle["points"]);
        double[][] measures =
        [
            .. found.Select(each =>
                new[] { each.CentrePoints, each.FwhmPoints, each.MeanCycleCentrePoints, each.MeanCycleFwhmPoints }
            ),
        ];
        Assert.That(measures, Is.EqualTo(oracle["timings"].Rows()).Within(1e-8));
    }

    [Test]
    public void A_lone_peak_is_its_own_centre([Values(1, 2, 101, 200)] int point) =>
        Assert.That(
            CycleTiming.CentreOf(Synthetic.Series(200, i => i + 1 == point ? 1 : 0)),
            Is.EqualTo(point).Within(1e-9)
        );

    [Test]
    public void A_flat_drive_has_no_centre_or_width()
    {
        CycleTiming flat = CycleTiming.Of(Synthetic.AsRecording([Synthetic.Series(60, _ => 3)]), 20).Single();
        Assert.That(new[] { flat.CentrePoints, flat.FwhmPoints, flat.MeanCycleCentrePoints }, Has.All.NaN);
    }
}
