namespace LimbSim.Teaching;

internal enum Level
{
    Easy,
    Medium,
    Hard,
}

internal static class Levels
{
    public static T Pick<T>(this Level level, T easy, T medium, T hard) =>
        level switch
        {
            Level.Easy => easy,
            Level.Medium => medium,
            _ => hard,
        };
}
