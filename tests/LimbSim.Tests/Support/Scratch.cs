using System.Text;
using System.Text.Json.Nodes;
using LimbSim.Cli;

namespace LimbSim.Tests;

internal sealed record Exit(int Status, string Output, string Error);

/// <summary>Gives each test an empty folder, and the command line to run in it.</summary>
public abstract class Scratch
{
    protected string Folder { get; private set; }

    [SetUp]
    public void MakeFolder() => Folder = Directory.CreateTempSubdirectory("limbsim-test-").FullName;

    [TearDown]
    public void RemoveFolder() => Directory.Delete(Folder, recursive: true);

    internal static Exit Limbsim(CancellationToken cancellationToken, params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        return new(App.Run(args, new(output, error), cancellationToken), output.ToString(), error.ToString());
    }

    internal static Exit Limbsim(params string[] args) => Limbsim(CancellationToken.None, args);

    protected string At(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text, Encoding encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text, encoding ?? new UTF8Encoding(false));
        return At(name);
    }

    /// <summary>Runs a command that must succeed, writing to the named folder, and returns what it prints.</summary>
    protected JsonNode Succeed(string outName, params string[] args)
    {
        Exit exit = Limbsim([.. args, "--out", At(outName), "--json", "--quiet"]);
        Assert.That(exit.Status, Is.Zero, exit.Error);
        return JsonNode.Parse(exit.Output);
    }

    /// <summary>Runs a command that must be refused cleanly, and returns its message.</summary>
    protected string Refuse(params string[] args) => Fail(App.BadInput, args);

    protected string Fail(int status, params string[] args)
    {
        string[] before = Directory.GetFileSystemEntries(Folder);
        Exit exit = Limbsim([.. args, "--out", At("refused"), "--quiet"]);
        Assert.That(exit.Status, Is.EqualTo(status), exit.Error);
        Assert.That(exit.Error.TrimEnd(), Does.Not.Contain("\n").And.Not.Contain("internal error"));
        Assert.That(exit.Output, Is.Empty);
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.EquivalentTo(before));
        return exit.Error;
    }

    protected JsonNode JsonAt(string name) => JsonNode.Parse(File.ReadAllText(At(name)));

    protected string HeaderOf(string name) => File.ReadLines(At(name)).First();
}
