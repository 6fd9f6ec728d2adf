namespace LimbSim.Analysis;

/// <summary>
/// The Hessian that the Infomax loss would have if the sources were independent. It splits into 2 × 2 blocks: E[i, j]
/// with E[j, i], and each source's scale E[i, i] with its bias.
/// </summary>
internal static class InfomaxHessian
{
    private const double LeastCurvature = 0.01;

    /// <summary>Multiplies a vector that is laid out like the gradient by the Hessian's inverse, in place.</summary>
    public static void Solve(double[] vector, SourceMoments[] sources)
    {
        int count = sources.Length;
        for (int i = 0; i < count; i++)
        {
            SourceMoments own = sources[i];
            var scaleAndBias = new Block(own.SlopeUU + 1, own.SlopeU, own.Slope);
            scaleAndBias.Solve(ref vector[(i * count) + i], ref vector[(count * count) + i]);
            for (int j = 0; j < i; j++)
            {
                SourceMoments other = sources[j];
                var leaks = new Block(own.Slope * other.UU, 1, other.Slope * own.UU);
                leaks.Solve(ref vector[(i * count) + j], ref vector[(j * count) + i]);
            }
        }
    }

    /// <summary>A symmetric 2 × 2 matrix.</summary>
    private readonly record struct Block(double First, double Coupling, double Second)
    {
        /// <summary>The diagonal is first lifted, if need be, so that the step goes downhill and not too far.</summary>
        public void Solve(ref double x, ref double y)
        {
            double leastEigenvalue = (First + Second - double.Hypot(First - Second, 2 * Coupling)) / 2;
            double lift = Math.Max(0, LeastCurvature - leastEigenvalue);
            double first = First + lift;
            double second = Second + lift;
            double determinant = (first * second) - (Coupling * Coupling);
            (x, y) = (((second * x) - (Coupling * y)) / determinant, ((first * y) - (Coupling * x)) / determinant);
        }
    }
}
