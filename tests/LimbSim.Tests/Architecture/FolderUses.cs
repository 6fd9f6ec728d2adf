using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LimbSim.Tests;

/// <summary>A name in one folder that stands for something declared in another folder of the same project.</summary>
internal sealed record FolderUse(string Project, string From, string To, string Name, string Place);

/// <summary>Finds which folders use which, by binding every name as the compiler does.</summary>
internal static class FolderUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        """;

    public static FolderUse[] In(SyntaxTree[] trees)
    {
        CSharpCompilation compilation = Compile(trees);
        return [.. trees.AsParallel().AsOrdered().SelectMany(tree => In(compilation.GetSemanticModel(tree)))];
    }

    private static CSharpCompilation Compile(SyntaxTree[] trees)
    {
        IEnumerable<string> projects = trees.Select(SourceTree.ProjectOf).Distinct();
        string usings = ImplicitUsings + string.Concat(projects.Select(project => $"global using {project};"));
        string[] assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        IEnumerable<MetadataReference> references = assemblies
            .Where(path => !Path.GetFileName(path).StartsWith("limbsim", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("all", [.. trees, CSharpSyntaxTree.ParseText(usings)], references);
    }

    private static IEnumerable<FolderUse> In(SemanticModel model)
    {
        string project = SourceTree.ProjectOf(model.SyntaxTree);
        string folder = SourceTree.FolderOf(model.SyntaxTree);
        foreach (SimpleNameSyntax name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            ISymbol symbol = model.GetSymbolInfo(name).Symbol;
            if (symbol is null or INamespaceSymbol)
            {
                continue;
            }

            foreach (SyntaxTree home in symbol.OriginalDefinition.Locations.Select(place => place.SourceTree))
            {
                if (home is not null && SourceTree.ProjectOf(home) == project && SourceTree.FolderOf(home) != folder)
                {
                    yield return new(project, folder, SourceTree.FolderOf(home), symbol.Name, SourceTree.PlaceOf(name));
                }
            }
        }
    }
}
