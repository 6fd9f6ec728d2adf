namespace LimbSim.Tests;

/// <summary>Hands in small files whose marks can be worked out by hand.</summary>
public abstract class MarkingScratch : Scratch
{
    protected static readonly string[] Muscles = ["A", "B", "C", "D", "E", "F"];

    /// <summary>Three synergies, each of two muscles of its own.</summary>
    protected static readonly double[][] TrueWeights =
    [
        [1, 1, 0, 0, 0, 0],
        [0, 0, 1, 1, 0, 0],
        [0, 0, 0, 0, 1, 1],
    ];

    protected static SynergySet WeightsTruth => new(new SynergyWeights(Muscles, TrueWeights));

    private protected Mark MarkOf(Part part, SynergySet truth = null) =>
        new Marker(new Submission(Folder), new Dictionary<string, SynergySet> { ["truth"] = truth }).MarkOf(part);

    private protected double SkillIn(Part part, SynergySet truth = null)
    {
        Mark mark = MarkOf(part, truth);
        Assert.That(mark.Problem, Is.Null);
        return mark.Judgement.Skill;
    }

    protected void HandInWeights(string name, params double[][] columns) =>
        WeightsFile.Write(
            At(name + ".csv"),
            new SynergyWeights(Muscles, columns),
            SynergySet.NumberedNames(columns.Length)
        );
}
