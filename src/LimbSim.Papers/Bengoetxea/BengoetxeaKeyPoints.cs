namespace LimbSim.Papers;

/// <summary>What a reader of Bengoetxea et al. (2015) should know.</summary>
internal static class BengoetxeaKeyPoints
{
    public static string[] Modules(DrawingResults[] readings)
    {
        string Range(Func<ModuleRecovery, double> measure) =>
            Ends.Of(readings, drawn => drawn.BySubject(measure).Mean, "F0");
        string coContraction = Range(movement => movement.CoContractionDeg);
        string span = Range(movement => movement.LargestAngleDeg);
        string worseAxis = Range(movement => movement.WorseAxisDeg);
        return
        [
            $"The paper's three components find a planted co-contraction module to within {coContraction}°, "
                + $"and span all three modules to within {span}°, across our readings.",
            "Principal components are at right angles, so they can span reciprocal modules without matching them. "
                + $"Ours are not at right angles, and the worse is {worseAxis}° from any component.",
        ];
    }

    public static string Contrasts(DrawingResults[] readings)
    {
        static double Differing(DrawingResults drawn) =>
            drawn.Contrasts.Keys.Sum(contrast => BengoetxeaClaims.Differing(drawn, contrast));
        int tests = readings[0].Contrasts.Values.Sum(ofContrast => ofContrast.Length);
        return Invariant(
            $"Loadings follow the drives as well as the modules. With the same modules in every movement, "
                + $"{Ends.Of(readings, Differing, "F0")} of {tests} MANOVAs are significant, "
                + $"across our readings. "
                + $"So a difference in loadings does not show that modules changed. "
                + $"The paper's main finding is the other way: that it saw no difference."
        );
    }

    public static string Dispersion(DrawingReadings drawn)
    {
        string ratio = Ends.Of(
            drawn.Readings.Append(drawn.RawVarimax),
            each => each.Dispersion.VarimaxOverPrincipal,
            "F1"
        );
        return $"Varimax loadings scatter {ratio} times as widely as the principal components. "
            + "The paper found them wider.";
    }

    public static string FalseAlarms(FalseAlarmTests[] subjects)
    {
        double percent = subjects
            .SelectMany(subject => subject.ManovaPs)
            .Average(p => p < LoadingTest.Level ? 100.0 : 0);
        return Invariant(
            $"Between repeats of the very same movement, its MANOVA at p < 0.01 is significant "
                + $"in {percent:F1}% of tests."
        );
    }
}
