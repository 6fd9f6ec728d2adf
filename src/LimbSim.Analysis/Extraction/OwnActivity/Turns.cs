namespace LimbSim.Analysis;

/// <summary>How far synergies have moved.</summary>
internal static class Turns
{
    /// <summary>
    /// For each synergy, the distance between its unit vectors: their angle in radians, while that is small.
    /// </summary>
    public static IEnumerable<double> Between(double[][] before, double[][] after) =>
        RowWise.Units(before).Zip(RowWise.Units(after), Chord);

    private static double Chord(double[] first, double[] second) =>
        Vectors.Length(Vectors.Combine([first, second], [1, -1]));
}
