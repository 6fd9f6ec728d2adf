using CsCheck;

namespace LimbSim.Tests;

internal static class Property
{
    /// <summary>Checks a property on a fixed sequence of generated cases. CsCheck's own seed fixes only the first.</summary>
    public static void Holds<T>(this Gen<T> cases, Action<T> check, int count = 100)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            check(cases.Generate(random, null, out _));
        }
    }
}
