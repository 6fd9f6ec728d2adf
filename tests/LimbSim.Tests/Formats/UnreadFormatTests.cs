using System.Text;

namespace LimbSim.Tests;

public class UnreadFormatTests : Scratch
{
    [TestCase("a.abf", "", "Axon", "Clampfit")]
    [TestCase("a.ACQ", "", "Biopac", ".mat")]
    [TestCase("a.hpf", "", "Delsys", "CSV")]
    [TestCase("a.smr", "", "Spike2", ".mat")]
    [TestCase("a.smrx", "", "Spike2", ".mat")]
    [TestCase("a.adicht", "", "LabChart", "as text")]
    [TestCase("a.csv", "ABF2", "Axon", "Clampfit")]
    [TestCase("a.mat", "\u0006\0(C) CED 87", "Spike2", ".mat")]
    public void A_known_format_is_named_with_how_to_export_it(string name, string opening, string maker, string remedy)
    {
        string path = Write(name, opening + "\0\0\u0001\0\0\0\u0002\u0003", Encoding.Latin1);
        Assert.That(Refuse("analyze", path), Does.Contain(maker).And.Contain(remedy));
    }

    [TestCase("a.acq", "TA,SOL")]
    [TestCase("a.csv", "ABF left,SOL")]
    public void A_table_is_read_whatever_its_extension_or_first_letters(string name, string header) =>
        Assert.That(RecordingFile.Read(Write(name, header + "\n1,2\n4,3\n2,5\n")).Channels, Has.Count.EqualTo(2));
}
