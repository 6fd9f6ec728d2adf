using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LimbSim.Tests;

/// <summary>The product's source, parsed. Each tree's path is relative to <c>src</c>, with forward slashes.</summary>
internal static class SourceTree
{
    public static SyntaxTree[] Parse(string sourceFolder)
    {
        var trees = new List<SyntaxTree>();
        foreach (string file in Directory.EnumerateFiles(sourceFolder, "*.cs", SearchOption.AllDirectories))
        {
            string path = Path.GetRelativePath(sourceFolder, file).Replace('\\', '/');
            bool isBuildOutput = path.Split('/') is [_, "bin" or "obj", ..];
            if (!isBuildOutput)
            {
                trees.Add(CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path));
            }
        }

        return [.. trees.OrderBy(tree => tree.FilePath, StringComparer.Ordinal)];
    }

    public static string ProjectOf(SyntaxTree tree) => tree.FilePath.Split('/')[0];

    /// <summary>The folder within its project, or "." for the project's top.</summary>
    public static string FolderOf(SyntaxTree tree)
    {
        string[] folders = tree.FilePath.Split('/')[1..^1];
        return folders.Length == 0 ? "." : string.Join('/', folders);
    }

    public static string PlaceOf(SyntaxNode node) =>
        Invariant($"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}");
}
