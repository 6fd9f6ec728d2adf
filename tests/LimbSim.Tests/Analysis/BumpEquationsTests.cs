namespace LimbSim.Tests;

public class BumpEquationsTests
{
    [Test]
    public void The_step_that_made_the_residuals_is_recovered_whatever_the_precisions()
    {
        var random = new RandomStream(1, "equations");
        double[] planted = [0.5, -2, 3];
        BumpEquations equations = default;
        for (int sample = 0; sample < 10; sample++)
        {
            double[] slopes = random.Normals(3);
            equations.Add(slopes[0], slopes[1], slopes[2], Vectors.Dot(slopes, planted), random.Uniform(0.1, 10));
        }

        (double pull, double curvature) = equations.EliminateAllButWidth();
        BumpStep step = equations.StepGiven(pull / curvature);
        Assert.That(new[] { step.Height, step.Center, step.Width }, Is.EqualTo(planted).Within(1e-10));
    }
}
