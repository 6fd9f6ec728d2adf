namespace LimbSim.Simulation;

/// <summary>
/// Each electrode picks up the raw signals of the muscles next to its own in the list, whose ends do not meet.
/// </summary>
internal static class Crosstalk
{
    public static void Mix(double[][] rows, double share)
    {
        for (int sample = 0; sample < rows[0].Length; sample++)
        {
            double before = 0;
            for (int muscle = 0; muscle < rows.Length; muscle++)
            {
                double own = rows[muscle][sample];
                double after = muscle + 1 < rows.Length ? rows[muscle + 1][sample] : 0;
                rows[muscle][sample] = own + (share * (before + after));
                before = own;
            }
        }
    }
}
