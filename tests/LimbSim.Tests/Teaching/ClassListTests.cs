namespace LimbSim.Tests;

public class ClassListTests : Scratch
{
    [TestCase(
        "Student ID,Preferred name,Email,Section\n101,Ann Lee,a@example.org,Lab A\n102,Bo Li,b@example.org,Lab A"
    )]
    [TestCase(
        "Student,ID,SIS User ID\n,,,Manual Posting\n  Points Possible,,,10\nAnn Lee,1,a\nBo Li,2,b\n\"Student, Test\",3"
    )]
    [TestCase("First name,Surname,ID number,Institution,Email address\nAnn,Lee,,,a@example.org\nBo,Li,,,b@example.org")]
    [TestCase("Identifier,Full name,Status\nParticipant 1,Ann Lee,No submission\nParticipant 2,Bo Li,No submission")]
    [TestCase("\"First Name\"\t\"Last Name\"\t\"Username\"\nAnn\tLee\tal\nBo\tLi\tbl\nCy\tWu_PreviewUser\tcw")]
    [TestCase("OrgDefinedId,First Name,Last Name,End-of-Line Indicator\n#1,Ann,Lee,#\n#2,Bo,Li,#")]
    [TestCase("#,Name,Section\n1,Ann Lee,Lab A\n2,Bo Li,Lab B")]
    [TestCase("Name,First name,Last name\nAnn Lee,Ann,Lee\nBo Li,Bo,Li")]
    [TestCase("Vorname;Nachname;Matrikelnummer\nAnn;Lee;1\nBo;Li;2")]
    [TestCase("Prénom,Nom de famille,Groupe\nAnn,Lee,A\nBo,Li,B")]
    [TestCase("Nombre,Apellido(s),Grupo\nAnn,Lee,A\nBo,Li,B")]
    [TestCase("学号,姓名\n1,Ann Lee\n2,Bo Li")]
    [TestCase("Jina,Nambari\nAnn Lee,101\nBo Li,102")]
    [TestCase("Class list\nAnn Lee\nBo Li")]
    [TestCase("Ann Lee\nBo Li")]
    [TestCase("Ann,Lee,\nBo,Li,102")]
    [TestCase("Ann Lee,a@example.org\nBo Li,b@example.org")]
    public void Only_students_are_enrolled(string text) =>
        Assert.That(ClassList.Read(Write("class.csv", text), []), Is.EqualTo(new[] { "Ann Lee", "Bo Li" }));

    [TestCase("Nimi,Patel\nBo,Li", "line 1 ('Nimi, Patel')")]
    [TestCase("Ann Lee,pending\nBo Li,102", "line 1 ('Ann Lee, pending')")]
    [TestCase("Name\nPoints Possible\nBo Li", "line 2 ('Points Possible')")]
    public void A_row_that_might_be_a_student_is_not_dropped_in_silence(string text, string warning)
    {
        List<string> warnings = [];
        ClassList.Read(Write("class.csv", text), warnings);
        Assert.That(warnings, Has.One.Contains(warning));
    }

    [TestCase("Ann Lee,Student\nBo Li,Student\n")]
    [TestCase("Student One\nStudent Two\n")]
    [TestCase("Ann \"Annie Lee\nBo \"B Li\n")]
    public void A_list_with_no_header_keeps_its_first_student(string text) =>
        Assert.That(ClassList.Read(Write("class.csv", text), []), Has.Length.EqualTo(2));

    [Test]
    public void Quotation_marks_cannot_join_students() =>
        Assert.Throws<InputException>(() => ClassList.Read(Write("class.csv", "\"Ann Lee\nBo Li\"\nCy Wu\n"), []));
}
