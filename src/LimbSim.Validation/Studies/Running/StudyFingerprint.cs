using System.Security.Cryptography;
using System.Text;

namespace LimbSim.Validation;

/// <summary>
/// A hash of everything that decides a study's rows: not its file's comments, nor its metrics and bars.
/// </summary>
internal static class StudyFingerprint
{
    public static string Of(StudyDesign design)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Join('\n', PartsOf(design)));
        return Convert.ToHexStringLower(SHA256.HashData(text));
    }

    private static IEnumerable<string> PartsOf(StudyDesign design)
    {
        yield return Manifest.Version;
        yield return TomlValue.Write(ScoreJson.Numbers.Select(number => number.Key));
        foreach (StudyScenario scenario in design.Scenarios)
        {
            yield return TomlValue.Write(scenario.Resolved);
        }

        yield return Invariant($"{design.FirstSeed} {design.Replicates}");
        yield return TomlValue.Write(design.Methods);
        yield return TomlValue.Write(design.Externals);
        foreach (string script in ScriptsOf(design))
        {
            yield return Manifest.Sha256(script);
        }

        foreach (Factor factor in design.Factors)
        {
            yield return $"{factor.Key} {factor.IsSampled} {TomlValue.Write(factor.Values)}";
        }
    }

    /// <summary>Whichever words of the external commands name a file.</summary>
    public static IEnumerable<string> ScriptsOf(StudyDesign design)
    {
        string folder = Path.GetDirectoryName(design.FilePath) ?? "";
        IEnumerable<string> words = design.Externals.SelectMany(external => external.Command);
        return words.Select(word => Path.Combine(folder, word)).Where(File.Exists);
    }
}
