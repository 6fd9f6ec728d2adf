using System.Text.RegularExpressions;

namespace LimbSim.Teaching;

/// <summary>The words with which gradebooks head their columns, and mark rows that are no student's.</summary>
internal static partial class Headings
{
    private const RegexOptions Plainly = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>A person's name or a part of it.</summary>
    public static bool IsOfName(string cell) => Name().IsMatch(Words(cell));

    /// <summary>A name that serves if there is no other, such as "Preferred name".</summary>
    public static bool IsOfOtherName(string cell) => OtherName().IsMatch(Words(cell));

    /// <summary>Something else that tells students apart, such as a login or an address.</summary>
    public static bool IsOfIdentifier(string cell) => Identifier().IsMatch(Words(cell));

    public static bool IsKnown(string cell) =>
        IsOfName(cell) || IsOfOtherName(cell) || IsOfIdentifier(cell) || Other().IsMatch(Words(cell));

    /// <summary>A heading that could be nobody's name, in any language.</summary>
    public static bool IsUnmistakable(string cell) => IsKnown(cell) && Unmistakable().IsMatch(cell);

    /// <summary>A gradebook's row of maximum marks or averages, its dummy student, or a ruled line.</summary>
    public static bool IsNoStudent(string name) =>
        (name.Length > 0 && Words(name).Length == 0) || NoStudent().IsMatch(Words(name));

    private static string Words(string cell) => string.Join(' ', NameWords.Of(cell));

    // One or more such words, as in "First name / Surname" or "Nom et prénom".
    [GeneratedRegex(
        "^(( (and|und|et|y|e|en|i|a|och|og|ve))? ?("
            + "((first|last|middle|given|family|full|fore|sur|student|student s|vor|nach|familien) ?)?names?( s)?"
            + "|name of student|students?|pupils?|learners?|participants?|vollständiger name|studierende|teilnehmende"
            + "|teilnehmer( ?in(nen)?)?|schüler( ?in(nen)?)?|noms?( de famille| complet)?|pr[ée]noms?|[ée]tudiant ?e?s?"
            + "|élèves?|nombres?( s| completo)?|apellidos?( s)?|alumn[oa]s?|estudiantes?|nome( completo)?|cognome"
            + "|sobrenome|apelido|alunos?|studente|studenti|(voor|achter|volledige )?naam|(för|efter)?namn"
            + "|(for|etter|efter)?navn|(etu|suku)?nimi|imię|nazwisko|jméno|příjmení|adı|soyadı?|ad soyad|név"
            + "|имя|фамилия|отчество|фио|студент|прізвище|ім я|όνομα|επώνυμο|ονοματεπώνυμο"
            + "|姓名|姓|名|名字|学生|學生|氏名|名前|이름|성명|الاسم|שם))+$",
        Plainly | RegexOptions.NonBacktracking
    )]
    private static partial Regex Name();

    [GeneratedRegex(
        "^(student s? ?)?(preferred|display|sortable|legal|chosen|official|short|known|nick|participant|learner|pupil"
            + "|candidate|student)( (first|last|full|given))? ?names?$|^names? (last first|first last)$|^last first$",
        Plainly
    )]
    private static partial Regex OtherName();

    [GeneratedRegex(
        "^((student|sis|sis user|sis login|user|login|org ?defined|candidate|net) ?)?(id|number|no|id number)$"
            + "|^(user ?name|login|identifier|(student )?e ?mail( address| adresse)?|matrikel(nummer|nr)|courriel"
            + "|adresse de courriel|correo( electrónico)?|dirección de correo|matr[ií]c[ou]la|学号|学籍番号|학번)$",
        Plainly
    )]
    private static partial Regex Identifier();

    [GeneratedRegex("^(section|groups?|role|class|course|(class|student) (list|roster)|roster)$", Plainly)]
    private static partial Regex Other();

    [GeneratedRegex("name|student|mail|list|roster", Plainly)]
    private static partial Regex Unmistakable();

    [GeneratedRegex(
        "^((points|marks) possibles?|possible (points|marks)|(max|maximum|total) (points|marks|score|grade)|out of"
            + "|puntos posibles|mögliche punkte|punti possibili|pontos possíveis|mogelijke punten"
            + "|((overall|class|group) )?(average|mean|median)|totals?|student test)$|previewuser",
        Plainly
    )]
    private static partial Regex NoStudent();
}
