using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Teaching;

/// <summary>Reads and writes the key, in the instructor's folder.</summary>
internal static class ClassKeyFile
{
    private const string FileName = "key.json";

    public static string PathIn(string folder) => Path.Combine(folder, FileName);

    /// <summary>The instructor's folder, given it, its key or the class's folder.</summary>
    public static string FindFolder(string path)
    {
        string? besideFile = File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path)) : null;
        string?[] candidates = [path, Path.Combine(path, ClassKey.FolderName), besideFile];
        string? found = candidates.FirstOrDefault(folder => folder is not null && File.Exists(PathIn(folder)));
        return found
            ?? throw InputException.At(
                path,
                $"there is no {FileName} here. "
                    + $"Name the {ClassKey.FolderName} folder that limbsim teach wrote, and then the submissions."
            );
    }

    public static ClassKey Read(string folder)
    {
        string path = PathIn(folder);
        JsonObject key = Json.Read(path);
        try
        {
            return KeyFrom(key);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException(
                $"{path}: the key is damaged ({failure.Message.TrimEnd('.')}). "
                    + $"Restore it, or make the class again with its seed.",
                failure
            );
        }
    }

    public static void Write(string folder, ClassKey key)
    {
        JsonObject json = new() { ["lesson"] = key.Lesson, ["title"] = key.Title };
        json["level"] = SettingKeys.NameOf(key.Level);
        json["seed"] = key.Seed;
        json["students"] = Json.Array(key.Students.Select(JsonOf));
        Json.Write(PathIn(folder), Json.Document(json));
    }

    private static JsonObject JsonOf(Student student) =>
        new()
        {
            ["number"] = student.Number,
            ["id"] = student.Id,
            ["name"] = student.Name,
            ["draws"] = student.Draws,
            ["parts"] = Json.Array(student.Parts.Select(JsonOf)),
        };

    private static JsonObject JsonOf(Part part)
    {
        JsonObject json = new() { ["name"] = part.Name, ["kind"] = SettingKeys.NameOf(part.Kind) };
        json["points"] = part.Points;
        json["full_skill"] = part.FullSkill;
        json["files"] = Json.Array(part.Files);
        json["truths"] = Json.Array(part.Truths);
        json["questions"] = Json.Array(part.Questions);
        json["answers"] = Json.Array(part.Answers);
        return json;
    }

    private static ClassKey KeyFrom(JsonObject key)
    {
        Student[] students = ListFrom(key, "students", StudentFrom);
        if (students.Length == 0)
        {
            throw new JsonException("it has no students");
        }

        string lesson = Json.Member(key, "lesson").ToString();
        string title = Json.Member(key, "title").ToString();
        Level level = Choice<Level>(Json.Member(key, "level"));
        return new(lesson, title, level, (long)Json.Member(key, "seed"), students);
    }

    private static Student StudentFrom(JsonNode? student)
    {
        int number = (int)Json.Member(student, "number");
        string id = PlainName(Json.Member(student, "id"));
        return new(number, id, (string?)student?["name"])
        {
            Draws = (int)Json.Member(student, "draws"),
            Parts = ListFrom(student, "parts", PartFrom),
        };
    }

    private static Part PartFrom(JsonNode? part)
    {
        string name = PlainName(Json.Member(part, "name"));
        MarkKind kind = Choice<MarkKind>(Json.Member(part, "kind"));
        double points = (double)Json.Member(part, "points");
        double fullSkill = (double)Json.Member(part, "full_skill");
        return new(name, kind, points)
        {
            FullSkill = fullSkill,
            Files = ListFrom(part, "files", PlainName),
            Truths = ListFrom(part, "truths", PlainName),
            Questions = ListFrom(part, "questions", PlainName),
            Answers = ListFrom(part, "answers", AnyText),
        };
    }

    private static T[] ListFrom<T>(JsonNode? parent, string name, Func<JsonNode?, T> read) =>
        [.. Json.Member(parent, name).AsArray().Select(read)];

    private static string AnyText(JsonNode? node) => node?.ToString() ?? "";

    /// <summary>These become the names of files.</summary>
    private static string PlainName(JsonNode? node)
    {
        string name = AnyText(node);
        bool isPlain = name.Length > 0 && name.All(letter => NameWords.IsOfWord(letter) || letter is '-' or '_');
        return isPlain ? name : throw new JsonException($"{node} is not a plain name");
    }

    private static T Choice<T>(JsonNode node)
        where T : struct, Enum
    {
        foreach (T choice in Enum.GetValues<T>())
        {
            if (SettingKeys.NameOf(choice) == node.ToString())
            {
                return choice;
            }
        }

        throw new JsonException($"{node} is not known");
    }
}
