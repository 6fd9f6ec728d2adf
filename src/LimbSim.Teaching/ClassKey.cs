using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Teaching;

/// <summary>The instructor's key. It holds each part's rule and answer, so marking owes nothing to the lessons of a later version.</summary>
internal sealed record ClassKey(string Lesson, string Title, Level Level, long Seed, IReadOnlyList<Student> Students)
{
    public const string FolderName = "instructor",
        FileName = "key.json";

    public static string TruthOf(string folder, Student student) => Path.Combine(folder, "truth", student.Id);

    public static string SolutionOf(string folder, Student student) => Path.Combine(folder, "solutions", student.Id);

    /// <summary>The instructor's folder, given it, its key or the class's folder.</summary>
    public static string FolderOf(string path) =>
        new[]
        {
            path,
            Path.Combine(path, FolderName),
            File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path)) : null,
        }.FirstOrDefault(folder => folder is not null && File.Exists(Path.Combine(folder, FileName)))
        ?? throw InputException.At(
            path,
            $"there is no {FileName} here. Name the {FolderName} folder that limbsim teach wrote, and then the submissions."
        );

    public static ClassKey Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        JsonObject key = Json.Read(path);
        try
        {
            Student[] students =
            [
                .. Json.Member(key, "students")
                    .AsArray()
                    .Select(student => new Student(
                        (int)Json.Member(student, "number"),
                        Word(Json.Member(student, "id")),
                        (string?)student?["name"]
                    )
                    {
                        Draws = (int)Json.Member(student, "draws"),
                        Parts = [.. Json.Member(student, "parts").AsArray().Select(PartOf)],
                    }),
            ];
            return students.Length > 0
                ? new(
                    Json.Member(key, "lesson").ToString(),
                    Json.Member(key, "title").ToString(),
                    Choice<Level>(Json.Member(key, "level")),
                    (long)Json.Member(key, "seed"),
                    students
                )
                : throw new JsonException("it has no students");
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException(
                $"{path}: the key is damaged ({failure.Message.TrimEnd('.')}). Restore it, or make the class again with its seed.",
                failure
            );
        }
    }

    public void Write(string folder) =>
        Json.Write(
            Path.Combine(folder, FileName),
            Json.Document(
                new JsonObject
                {
                    ["lesson"] = Lesson,
                    ["title"] = Title,
                    ["level"] = SettingKeys.NameOf(Level),
                    ["seed"] = Seed,
                    ["students"] = Json.Array(
                        Students.Select(student => new JsonObject
                        {
                            ["number"] = student.Number,
                            ["id"] = student.Id,
                            ["name"] = student.Name,
                            ["draws"] = student.Draws,
                            ["parts"] = Json.Array(
                                student.Parts.Select(part => new JsonObject
                                {
                                    ["name"] = part.Name,
                                    ["kind"] = SettingKeys.NameOf(part.Kind),
                                    ["points"] = part.Points,
                                    ["full_skill"] = part.FullSkill,
                                    ["files"] = Json.Array(part.Files),
                                    ["truths"] = Json.Array(part.Truths),
                                    ["questions"] = Json.Array(part.Questions),
                                    ["answers"] = Json.Array(part.Answers),
                                })
                            ),
                        })
                    ),
                }
            )
        );

    private static Part PartOf(JsonNode? part) =>
        new(
            Word(Json.Member(part, "name")),
            Choice<MarkKind>(Json.Member(part, "kind")),
            (double)Json.Member(part, "points")
        )
        {
            FullSkill = (double)Json.Member(part, "full_skill"),
            Files = [.. Json.Member(part, "files").AsArray().Select(Word)],
            Truths = [.. Json.Member(part, "truths").AsArray().Select(Word)],
            Questions = [.. Json.Member(part, "questions").AsArray().Select(Word)],
            Answers = [.. Json.Member(part, "answers").AsArray().Select(answer => answer?.ToString() ?? "")],
        };

    /// <summary>These become the names of files.</summary>
    private static string Word(JsonNode? node) =>
        node?.ToString() is { Length: > 0 } word && word.All(letter => Student.IsOfWord(letter) || letter is '-' or '_')
            ? word
            : throw new JsonException($"{node} is not a plain name");

    private static T Choice<T>(JsonNode node)
        where T : struct, Enum =>
        Enum.GetValues<T>().Cast<T?>().FirstOrDefault(choice => SettingKeys.NameOf(choice!) == node.ToString())
        ?? throw new JsonException($"{node} is not known");
}
