namespace LimbSim.Simulation;

/// <summary>
/// What one spike of each of a muscle's units looks like at its electrode: a blend of the first and second derivatives
/// of a Gaussian, so with two or three phases and no net area.
/// </summary>
internal static class ActionPotentials
{
    // Standard deviations of logarithms. They stand for the units' different depths beneath the electrode.
    private const double HeightSpread = 0.4;
    private const double WidthSpread = 0.3;

    // Muscles differ in width too, as under more or less fat.
    private const double MuscleWidthSpread = 0.1;

    // The most of the second derivative that is blended in, as an angle.
    private const double MostBlendRad = 0.8;

    private const double ReachDeviations = 5;
    private const double LeastDeviationSamples = 0.7;

    /// <summary>
    /// One waveform a unit, with its spike at the middle sample. Heights are in units of the smallest.
    /// </summary>
    public static double[][] Of(MotorPool pool, SimulationSettings settings, int muscle)
    {
        var random = new RandomStream(settings.Seed, "action-potentials", muscle);

        // The peaks of a Gaussian's derivative are two standard deviations apart.
        double medianSamples =
            pool.Settings.PotentialMs / 2000 * settings.RateHz * Math.Exp(MuscleWidthSpread * random.Normal());
        var waveforms = new double[pool.Units.Length][];
        foreach ((int index, MotorUnit unit) in pool.Units.Index())
        {
            double height =
                Math.Pow(unit.Twitch, pool.Settings.PotentialExponent) * Math.Exp(HeightSpread * random.Normal());
            double deviationSamples = Math.Max(
                LeastDeviationSamples,
                medianSamples * Math.Exp(WidthSpread * random.Normal())
            );
            double blendRad = random.Uniform(-MostBlendRad, MostBlendRad);

            // Fibres end to either side of the electrode, so potentials pass it in both directions.
            double sign = random.Uniform() < 0.5 ? -1 : 1;
            waveforms[index] = Vectors.Scaled(Shape(deviationSamples, blendRad), sign * height);
        }

        return waveforms;
    }

    private static double[] Shape(double deviationSamples, double blendRad)
    {
        int middle = (int)Math.Ceiling(ReachDeviations * deviationSamples);
        (double triphasic, double biphasic) = Math.SinCos(blendRad);
        var shape = new double[(2 * middle) + 1];
        for (int sample = 0; sample < shape.Length; sample++)
        {
            double x = (sample - middle) / deviationSamples;
            shape[sample] = ((biphasic * x) + (triphasic * (1 - (x * x)))) * Math.Exp(-x * x / 2);
        }

        return shape;
    }
}
