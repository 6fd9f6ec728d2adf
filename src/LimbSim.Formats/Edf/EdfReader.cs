namespace LimbSim.Formats;

internal static class EdfReader
{
    public static bool Recognises(byte[] head) => head.Length < 0;

    public static FileContents Read(string path, ReadOptions options) => throw new NotImplementedException();
}
