namespace LimbSim.Validation;

/// <summary>
/// Scenarios on a grid or a Latin hypercube, times replicates. Every cell uses the same seeds and every method the same
/// data, so that comparisons are paired. <see cref="Sweep"/> runs one into a folder, from which it can resume.
/// </summary>
public sealed class Study
{
    // Rows are yielded a batch at a time. This many keeps the threads busy, and memory small.
    private const int RunsInBatchForEachThread = 16;

    private Study(StudyDesign design) => Design = design;

    /// <summary>The study's name: its file's, or the built-in one.</summary>
    public string Name => Design.Name;

    /// <summary>The keys that it varies. <c>scenario</c> is the first, if it runs on a list of them.</summary>
    public IReadOnlyList<string> VariedKeys => Design.VariedKeys;

    /// <summary>The methods' names, in the order of their rows.</summary>
    public IReadOnlyList<string> Methods => Design.Methods;

    /// <summary>The number of simulations: cells times replicates.</summary>
    public int RunCount => Design.RunCount;

    internal StudyDesign Design { get; }

    /// <summary>A built-in study, such as <c>noise</c>.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static Study BuiltIn(string name) => new(StudyReader.BuiltIn(name, []));

    /// <summary>Reads a study from a TOML file, and checks every cell of it.</summary>
    /// <exception cref="InputException">The file cannot be read, a key is wrong, or the study is too large.</exception>
    public static Study Load(string path) => new(StudyReader.FromFile(path, []));

    /// <summary>
    /// The same study with a method of your own beside the others. Several threads may call the method at once.
    /// </summary>
    public Study With(IExtractionMethod method)
    {
        ArgumentNullException.ThrowIfNull(method);
        if (Methods.Contains(method.Name, StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"The study has a method called {method.Name} already.", nameof(method));
        }

        return new(Design with { Methods = [.. Methods, method.Name], OwnMethods = [.. Design.OwnMethods, method] });
    }

    /// <summary>
    /// Runs the study in memory, and yields a row for each cell, replicate and method, in that order.
    /// </summary>
    /// <param name="allowExternal">Whether the programs that the study names may be run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public IEnumerable<StudyRow> Run(bool allowExternal = false, CancellationToken cancellationToken = default)
    {
        Design.CheckMayRun(allowExternal);
        return Rows(Job.InScope(cancellationToken));
    }

    private IEnumerable<StudyRow> Rows(Job job)
    {
        foreach (int[] batch in Enumerable.Range(0, RunCount).Chunk(RunsInBatchForEachThread * Workers.Limit))
        {
            StudyRow[][] runs = Workers.Map(batch.Length, i => StudyRunner.Run(Design, Design.RunAt(batch[i]), job));
            job.Report(StudyRunner.StageName(RunCount), (batch[^1] + 1.0) / RunCount);
            foreach (StudyRow row in runs.SelectMany(rows => rows))
            {
                yield return row;
            }
        }
    }
}
