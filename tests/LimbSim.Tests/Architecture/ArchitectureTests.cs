using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace LimbSim.Tests;

public class ArchitectureTests
{
    private const double MostSharePastLimit = 0.02;

    private static readonly SyntaxTree[] Source = SourceTree.Parse(Repository.PathTo("src"));

    private static IEnumerable<SyntaxNode> Nodes => Source.SelectMany(tree => tree.GetRoot().DescendantNodes());

    [TestCase("Core", "")]
    [TestCase("Simulation", "Core")]
    [TestCase("Analysis", "Core")]
    [TestCase("Formats", "Core")]
    [TestCase("Validation", "Simulation Analysis Formats")]
    [TestCase("Reports", "Validation")]
    [TestCase("Papers", "Reports")]
    [TestCase("Teaching", "Reports")]
    [TestCase("Lab", "Reports")]
    public void A_project_references_only_the_layers_below_it(string project, string below)
    {
        XDocument file = XDocument.Load(Repository.PathTo($"src/LimbSim.{project}/LimbSim.{project}.csproj"));
        IEnumerable<string> referenced = file.Descendants("ProjectReference")
            .Select(reference => reference.Attribute("Include").Value.Split('.')[^2]);
        Assert.That(referenced, Is.EquivalentTo(below.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Test]
    public void Every_folder_has_a_place_in_the_order()
    {
        IEnumerable<string> present = Source
            .Select(tree => $"{SourceTree.ProjectOf(tree)}/{SourceTree.FolderOf(tree)}")
            .Distinct();
        Assert.That(present, Is.EquivalentTo(FolderOrder()));
    }

    [Test]
    [Category("Thorough")]
    public void A_folder_uses_only_those_before_it()
    {
        List<string> order = FolderOrder();
        FolderUse[] uses = FolderUses.In(Source);
        bool GoesUp(FolderUse use) =>
            order.IndexOf($"{use.Project}/{use.To}") > order.IndexOf($"{use.Project}/{use.From}");
        Assert.That(uses, Has.Length.GreaterThan(1000), "The names were not bound.");
        Assert.That(uses.Where(GoesUp).Select(use => $"{use.Place} uses {use.Name}, from {use.To}"), Is.Empty);
    }

    [Test]
    public void Few_lines_are_long()
    {
        int[] lengths = [.. Source.SelectMany(tree => tree.GetText().Lines).Select(line => line.Span.Length)];
        int longCount = lengths.Count(length => length > Readability.MostCharacters);
        TestContext.Out.WriteLine(Invariant($"{longCount} of {lengths.Length} lines are long."));
        Assert.That(longCount, Is.AtMost(MostSharePastLimit * lengths.Length));
    }

    [Test]
    public void Few_statements_are_long()
    {
        int count = Nodes.Count(Readability.IsStatement);
        string[] longOnes = [.. Nodes.Where(Readability.IsLongStatement).Select(SourceTree.PlaceOf)];
        TestContext.Out.WriteLine(Invariant($"{longOnes.Length} of {count} statements are long."));
        Assert.That(longOnes, Has.Length.AtMost(MostSharePastLimit * count));
    }

    [Test]
    public void A_statement_declares_one_thing() => Assert.That(PlacesOf(Readability.DeclaresSeveral), Is.Empty);

    [Test]
    public void Ternaries_do_not_nest() => Assert.That(PlacesOf(Readability.IsNestedTernary), Is.Empty);

    [Test]
    public void Fallbacks_do_not_chain() => Assert.That(PlacesOf(Readability.IsChainOfFallbacks), Is.Empty);

    [Test]
    public void Lambdas_do_not_nest() => Assert.That(PlacesOf(Readability.IsNestedLambda), Is.Empty);

    private static IEnumerable<string> PlacesOf(Func<SyntaxNode, bool> isFault) =>
        Nodes.Where(isFault).Select(SourceTree.PlaceOf);

    private static List<string> FolderOrder()
    {
        var order = new List<string>();
        string path = Repository.PathTo("tests/LimbSim.Tests/Architecture/folder-order.txt");
        foreach (string line in File.ReadLines(path).Where(line => !line.StartsWith('#')))
        {
            string[] words = line.Split([':', ' '], StringSplitOptions.RemoveEmptyEntries);
            order.AddRange(words[1..].Select(folder => $"{words[0]}/{folder}"));
        }

        return order;
    }
}
