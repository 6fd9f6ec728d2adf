namespace LimbSim.Tests;

public class QuotationTests : Scratch
{
    [TestCase("2\" left", "3\" right")]
    [TestCase("\"long\" head", "5'10\"")]
    [TestCase("\"a 2\" gap\"", "ok")]
    [TestCase("\"late, \"\"noisy\"\"\"", "\"\"")]
    [TestCase("\"moved it,\n\nby 2, or 3\"", " \"so, so\" ")]
    public void No_row_is_lost_to_a_quotation_mark(string first, string second)
    {
        foreach (string lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            string text = $"a,b,note\n1,5,ok\n2,6,{first}\n3,7,ok\n4,8,{second}\n0,9,ok\n".Replace("\n", lineEnd);
            Recording recording = RecordingFile.Read(Write("notes.csv", text));
            Assert.That(recording.Rows, Is.EqualTo(new double[][] { [1, 2, 3, 4, 0], [5, 6, 7, 8, 9] }));
        }
    }

    [TestCase("TA 2\" below", "TA 2\" below")]
    [TestCase("\"TA 2\"\", below\"", "TA 2\", below")]
    [TestCase("\"TA\nleft\"", "TA\nleft")]
    public void A_name_keeps_its_marks(string written, string name) =>
        Assert.That(
            RecordingFile.Read(Write("names.csv", $"time_s,{written},SOL\n0,1,2\n0.001,2,3\n")).Channels,
            Is.EqualTo(new[] { name, "SOL" })
        );

    [TestCase("a,b,note\n1,5,ok\n2,6,\"left\n3,7,ok\n4,8,ok\n", "line 3: a quotation mark opens a cell and is never")]
    [TestCase("a,b,note\n1,5,ok\n2,6,\"left\n3,7,ok\n4,8,2\" right\n", "line 3: a quotation mark")]
    [TestCase("a,b,note\n1,5,ok\n2,6,\"left\n3,7,ok\n4,8,right\"\n", "line 3: a quotation mark")]
    [TestCase("a,b,note\n1,5,ok\n2,6,\"\n3,7,\"\n4,8,ok\n", "line 3: a quotation mark")]
    [TestCase("note,a,b\nok,1,5\n\"x,2,6\ny\",3,7\nok,4,8\n", "line 3: a quotation mark")]
    [TestCase("a,b,note\n1,5,\"two\nlines\"\n2,6,ok\n3,x,ok\n", "line 5, column 'b'")]
    [TestCase("# a,\"remark\na,b\n1,5\n2,x\n3,7\n", "line 4, column 'b'")]
    public void A_mark_that_would_hide_rows_is_refused_with_its_line(string text, string message) =>
        Assert.That(
            Assert.Throws<InputException>(() => RecordingFile.Read(Write("bad.csv", text))).Message,
            Does.Contain(message)
        );

    [Test]
    public void Events_weights_and_typed_tables_keep_their_rows_too()
    {
        Recording blank = Synthetic.AsRecording([
            [0, 1],
        ]);
        string events = Write("events.csv", "time_s,label\n1,2\" step\n2,flat\n3,2\" step\n");
        string weights = Write("w.csv", "muscle,S1,S2\nTA 2\",1,0\nSOL,0,1\nGM 3\",1,1\n");
        Assert.That(EventsFile.AddTo(blank, events).Events.Select(mark => mark.TimeS), Is.EqualTo(new[] { 1, 2, 3 }));
        Assert.That(SynergyFolder.Read(weights).Weights.Muscles, Is.EqualTo(new[] { "TA 2\"", "SOL", "GM 3\"" }));
        Assert.That(WordTable.Read(Write("answers.csv", "q1,2\" or so\nq2,no\nq3,3\"\n")), Has.Length.EqualTo(3));
    }
}
