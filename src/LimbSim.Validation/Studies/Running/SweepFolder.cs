namespace LimbSim.Validation;

/// <summary>
/// The folder in which a study's runs gather. It knows which study it belongs to, so that a sweep can resume there, and
/// several shards can share it.
/// </summary>
internal sealed class SweepFolder
{
    private const string Label = "sweep";
    private const int FingerprintLengthInName = 8;

    // No other command writes both.
    private static readonly string[] TablesOfASweep = ["results.csv", "timings.csv"];

    private readonly string fingerprint;
    private readonly ProgressFolder progress;

    /// <summary>
    /// Claims the folder for the study, or refuses it. With <paramref name="mayReplace"/>, another study's progress and
    /// any other result are discarded.
    /// </summary>
    public SweepFolder(string location, StudyDesign design, bool mayReplace)
    {
        Location = location;
        Design = design;
        fingerprint = StudyFingerprint.Of(design);
        progress = new(location);

        // Shards start together, and each names the owner before it writes anything else. So what was here before
        // the owner was found missing is no shard's.
        bool wasEmpty = IsEmpty();
        string[] journals = progress.Journals();
        string? owner = progress.ReadOwner();

        // Refuses a place that cannot be written to, or whose result holds an input.
        _ = Output();
        var earlier = new EarlierResult(location);
        bool holdsOtherResult = earlier.Named.Length > 0 && TablesOfASweep.Except(earlier.Named).Any();
        if (owner == fingerprint && !holdsOtherResult)
        {
            return;
        }

        if (!mayReplace && (owner is not null || !wasEmpty))
        {
            throw owner is null || owner == fingerprint ? OutputFolder.InUse(location) : OfAnotherStudy();
        }

        if (owner is null && journals.FirstOrDefault(journal => !Journal.IsOf(journal, fingerprint)) is { } foreign)
        {
            throw InputException.At(
                foreign,
                $"this holds no run of this study. Move it away, or choose another --out."
            );
        }

        TakeOver(owner, earlier);
    }

    public string Location { get; }

    public StudyDesign Design { get; }

    /// <summary>
    /// A folder under <c>out</c> that is the same for the same study, so that running the command again resumes.
    /// </summary>
    public static string DefaultFor(StudyDesign design) =>
        Path.Combine("out", $"{Label}-{design.Name}-{StudyFingerprint.Of(design)[..FingerprintLengthInName]}");

    public static bool IsAt(string location) => Directory.Exists(new ProgressFolder(location).Location);

    /// <summary>The path of a file beside the journals.</summary>
    public string InProgress(string name) => progress.PathOf(name);

    /// <summary>Where the tables go. Any result that is there once the folder is claimed is this study's own.</summary>
    public OutputFolder Output() =>
        new(Location, Label, mayReplace: true, Design.Inputs.Concat(StudyFingerprint.ScriptsOf(Design)));

    /// <summary>Does the shard's runs that no journal here has yet. Returns how many those were.</summary>
    public int Run(Shard shard, Job job)
    {
        using FileStream claim = Claim(shard);
        int[] left = [.. IndexRuns().Missing.Where(shard.Holds)];
        using var journal = new Journal(InProgress(shard.FileStem + ".tsv"), fingerprint);
        job.Map(StudyRunner.StageName(left.Length), left.Length, i => RunAndRecord(left[i]));
        return left.Length;

        int RunAndRecord(int run)
        {
            StudyRow[] rows = StudyRunner.Run(Design, Design.RunAt(run), job);
            journal.Append(run, rows.Select(JournalEntry.Of));
            return run;
        }
    }

    /// <summary>Refuses unless every run is here.</summary>
    public FinishedRuns AllRuns()
    {
        FinishedRuns runs = IndexRuns();
        int[] missing = [.. runs.Missing];
        if (missing.Length > 0)
        {
            throw InputException.At(
                Location,
                $"{missing.Length} of {Design.RunCount} runs are missing, from shard {ShardsOf(missing)}. "
                    + $"Run each with --shard and this --out, or copy its file into {ProgressFolder.Name}/; "
                    + $"then merge again."
            );
        }

        return runs;
    }

    private string ShardsOf(int[] runs)
    {
        int count = progress.Journals().Select(Shard.OfFile).Max(shard => shard?.Count) ?? 1;
        IEnumerable<int> indices = runs.Select(run => run % count).Distinct().Order();
        return Wording.List(indices.Select(index => new Shard(index, count).ToString()));
    }

    private FinishedRuns IndexRuns() => new(Design, progress.Journals(), fingerprint);

    /// <summary>
    /// Another shard may have just made the progress folder, or the user may have gathered journals in it.
    /// </summary>
    private bool IsEmpty()
    {
        bool IsNothing(string entry) =>
            Unfinished.IsNameOfOne(entry)
            || (Path.GetFileName(entry) == ProgressFolder.Name && progress.HoldsOnlyShards());
        return !Directory.Exists(Location) || Directory.GetFileSystemEntries(Location).All(IsNothing);
    }

    private InputException OfAnotherStudy() =>
        InputException.At(
            Location,
            $"this folder holds the runs of another study: "
                + $"the study, its scenario, a program that it names or LimbSim has changed since. "
                + $"Choose another --out, or pass --force to start again."
        );

    /// <summary>
    /// The earlier result goes now, since the merge that would replace it may be run without --force.
    /// </summary>
    private void TakeOver(string? owner, EarlierResult earlier)
    {
        string[] unchanged = earlier.FindUnchanged();
        Unfinished.Unbroken(() =>
        {
            earlier.Remove(unchanged);
            if (owner is not null && owner != fingerprint)
            {
                progress.DiscardRunsOf(owner);
            }

            progress.WriteOwner(Design, fingerprint);
        });
    }

    /// <summary>The system lets go of the lock however the process ends.</summary>
    private FileStream Claim(Shard shard)
    {
        string lockPath = InProgress(shard.FileStem + ".lock");
        try
        {
            return new(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException failure) when (File.Exists(lockPath))
        {
            throw new InputException(
                $"{Location}: another sweep is running shard {shard} here. Wait for it, or choose another --out.",
                failure
            );
        }
    }
}
