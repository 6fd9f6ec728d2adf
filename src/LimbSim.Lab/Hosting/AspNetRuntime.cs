using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace LimbSim.Lab;

/// <summary>
/// Finds ASP.NET Core beside the .NET that is running. Were the command to declare that it needs it, every command would
/// start later, and none would start on a machine that has the plain runtime alone.
/// </summary>
internal static class AspNetRuntime
{
    private const string Framework = "Microsoft.AspNetCore.App";
    private const string MainAssembly = "Microsoft.AspNetCore";

    private static readonly Lazy<bool> IsFound = new(Search);

    /// <exception cref="RunFailedException">It is not installed.</exception>
    public static void Find()
    {
        if (!IsFound.Value)
        {
            throw new RunFailedException(
                Invariant(
                    $"the lab needs ASP.NET Core {Environment.Version.Major}, which is not installed beside this .NET. "
                        + $"Install the .NET SDK, which has it."
                )
            );
        }
    }

    private static bool Search()
    {
        // A program that was published whole carries its own.
        if (Type.GetType($"Microsoft.AspNetCore.Builder.WebApplication, {MainAssembly}") is not null)
        {
            return true;
        }

        if (InstalledFolder() is not { } folder)
        {
            return false;
        }

        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Combine(folder, name.Name + ".dll") is var path && File.Exists(path)
                ? context.LoadFromAssemblyPath(path)
                : null;
        return true;
    }

    /// <summary>The newest of this major version that is no newer than the runtime, on which it depends.</summary>
    private static string? InstalledFolder()
    {
        string versions = Path.GetFullPath(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", Framework)
        );
        static Version? VersionOf(string folder) =>
            Version.TryParse(Path.GetFileName(folder).Split('-')[0], out Version? version) ? version : null;
        static bool Suits(string folder) =>
            VersionOf(folder) is { } version
            && version.Major == Environment.Version.Major
            && version <= Environment.Version;

        return Directory.Exists(versions) ? Directory.GetDirectories(versions).Where(Suits).MaxBy(VersionOf) : null;
    }
}
