using System.Numerics.Tensors;

namespace LimbSim.Teaching;

/// <summary>The sign of one fault, measured in every channel of raw EMG.</summary>
/// <param name="Fault">The answer that it points to.</param>
/// <param name="Sign">What is measured, as a title.</param>
/// <param name="Percents">By channel.</param>
internal sealed record FaultCheck(string Fault, string Sign, double[] Percents)
{
    public const string Hum = "hum";
    public const string Clipping = "clipping";
    public const string Dropouts = "dropouts";
    public const double MainsHz = 50;

    // Keeps the contrast finite where most channels show nothing.
    private const double LeastPercent = 0.01;

    public double MostPercent => Percents.Max();

    public double MedianPercent => Stats.Median(Percents);

    public int WorstChannel => Array.IndexOf(Percents, MostPercent);

    /// <summary>A fault stands out from the other channels, whatever is usual for them.</summary>
    public double Contrast => MostPercent / (MedianPercent + LeastPercent);

    public static FaultCheck[] All(Recording emg)
    {
        FaultCheck hum = new(
            Hum,
            Invariant($"Power at {MainsHz} Hz"),
            [.. emg.Rows.Select(row => HumPercent(row, emg.Clock))]
        );
        FaultCheck clipping = new(Clipping, "Samples at the extremes", [.. emg.Rows.Select(PercentAtExtremes)]);
        FaultCheck dropouts = new(Dropouts, "Samples at zero", [.. emg.Rows.Select(PercentAtZero)]);
        return [hum, clipping, dropouts];
    }

    private static double HumPercent(double[] row, Clock clock)
    {
        double humEnergy = Spectra.SineEnergyAt(row, MainsHz * clock.TypicalStepS());
        return 100 * humEnergy / Math.Max(double.Epsilon, Vectors.Dot(row, row));
    }

    private static double PercentAtExtremes(double[] row)
    {
        double extreme = Math.Abs(TensorPrimitives.MaxMagnitude<double>(row));
        return row.Average(value => Math.Abs(value) == extreme ? 100.0 : 0);
    }

    private static double PercentAtZero(double[] row) => row.Average(value => value == 0 ? 100.0 : 0);
}
