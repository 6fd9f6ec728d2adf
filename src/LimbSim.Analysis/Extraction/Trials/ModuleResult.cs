namespace LimbSim.Analysis;

/// <summary>Turns a space-by-time fit into a result, whose modules have unit length in the recording's scale.</summary>
internal static class ModuleResult
{
    public static Extraction Of(Envelopes envelopes, CommonLength length, ModuleSolver solver, bool converged)
    {
        var all = new Components(solver.Spatial, [.. solver.Drives().Select(length.Restored)])
        {
            Converged = converged,
            Iterations = solver.Iterations,
        };
        int[] spatialOrder = all.VarianceOrder();
        TemporalModules modules = ModulesOf(solver, spatialOrder, [.. envelopes.Scales]);
        Components components = all.Only(spatialOrder);
        double aboutMeanTrial = VafAboutMeanTrial(envelopes, length, components);
        return new(envelopes, components, fit: null, set => set.WithModules(modules))
        {
            VafAboutMeanTrial = aboutMeanTrial,
        };
    }

    /// <summary>The temporal modules are in the order of their peaks.</summary>
    private static TemporalModules ModulesOf(ModuleSolver solver, int[] spatialOrder, double[] scales)
    {
        int PeakOf(int temporal) => Array.IndexOf(solver.Temporal[temporal], solver.Temporal[temporal].Max());

        int[] temporalOrder = [.. Enumerable.Range(0, solver.Temporal.Length).OrderBy(PeakOf)];
        double[] spatialSizes = [.. solver.Spatial.Select(module => Vectors.Length(Vectors.Product(module, scales)))];
        double[] temporalSizes = [.. solver.Temporal.Select(module => Vectors.Length(module))];
        double[][] courses = [.. temporalOrder.Select(temporal => Vectors.Unit(solver.Temporal[temporal]))];
        return new(courses, [.. Enumerable.Range(0, solver.Coefficients[0].Length).Select(OfTrial)]);

        double[][] OfTrial(int trial) => [.. temporalOrder.Select(temporal => OfModule(trial, temporal))];

        double[] OfModule(int trial, int temporal) =>
            [
                .. spatialOrder.Select(spatial =>
                    solver.Pair(temporal, spatial)[trial] * temporalSizes[temporal] * spatialSizes[spatial]
                ),
            ];
    }

    /// <summary>The measure of Delis et al., whose total is how far the trials lie from their mean.</summary>
    private static double VafAboutMeanTrial(Envelopes envelopes, CommonLength length, Components components)
    {
        double residual = 0;
        double total = 0;
        foreach ((double[] row, double[] fitted) in envelopes.Data.Rows.Zip(components.Reconstruction()))
        {
            double[] error = length.Stretched(Vectors.Combine([row, fitted], [1, -1]));
            double[][] byPoint = Vectors.Transpose([.. length.Stretched(row).Chunk(length.Points)]);
            residual += Vectors.Dot(error, error);
            total += byPoint.Sum(values => Vectors.SumOfSquaresAbout(values, Stats.Mean(values)));
        }

        return total > 0 ? 1 - (residual / total) : double.NaN;
    }
}
