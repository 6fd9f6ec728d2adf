using System.CommandLine;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>limbsim score.</summary>
internal sealed class ScoreCommand : LimbSimCommand
{
    private readonly Argument<string> truthPath = new("truth")
    {
        Description = "A truth folder, or the dataset folder that holds it",
    };
    private readonly Argument<string> estimatePath = new("estimate")
    {
        Description = "A synergy folder from any tool, or a lone file of weights",
    };
    private readonly Option<bool> sharedMuscles = new("--shared-muscles")
    {
        Description = "Scores an estimate that lacks some of the muscles on those that it has",
    };
    private readonly ReadingOptions reading;

    public ScoreCommand()
        : base("score", "Scores an estimate against a truth")
    {
        Add(truthPath);
        Add(estimatePath);
        Add(sharedMuscles);
        reading = new(this, forRecordings: false);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string truthFolder = DatasetFolder.FindTruth(call.Parsed.GetRequiredValue(truthPath));
        string estimateFolder = call.Parsed.GetRequiredValue(estimatePath);
        string envelopesPath = Path.Combine(estimateFolder, EstimateFolder.EnvelopesName);
        bool hasEnvelopes = File.Exists(envelopesPath);
        List<string> inputs = [.. SynergyFolder.FilesBehind(truthFolder), .. SynergyFolder.FilesBehind(estimateFolder)];
        if (hasEnvelopes)
        {
            inputs.Add(envelopesPath);
        }

        ReadOptions options = reading.Read(call.Parsed);
        OutputFolder output = Output(call, inputs);
        SynergySet truth = call.Job.Stage("Reading the truth", () => SynergyFolder.Read(truthFolder));
        SynergySet estimate = call.Job.Stage("Reading the estimate", () =>
            SynergyFolder.Read(estimateFolder, options, truth.Weights?.Muscles ?? [])
        );
        Recording? envelopes = hasEnvelopes ? RecordingFile.ReadSeries(envelopesPath, options) : null;

        // Our own analysis has already said which channels it left out, and why.
        bool isOurOwn = File.Exists(Path.Combine(estimateFolder, EstimateFolder.SummaryName));
        bool allowsFewerMuscles = isOurOwn || call.Parsed.GetValue(sharedMuscles);
        Score score = call.Job.Stage("Scoring", () => Scorer.Run(estimate, truth, envelopes, allowsFewerMuscles));

        JsonObject json = ScoreJson.Of(score);
        string written = output.Fill(Write);
        Table[] tables = [ResultTables.Scores([("estimate", score)]), ResultTables.Pairs(score)];
        return new(json, tables, score.Warnings, written);

        void Write(string staging)
        {
            Json.Write(Path.Combine(staging, "score.json"), Json.Document(json));
            Manifest.Write(staging, call.Manifest(SettingsJson.Of(options), null, inputs));
        }
    }
}
