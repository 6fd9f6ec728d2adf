using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace LimbSim.Lab;

/// <summary>What the lab answers to each request that has been let in.</summary>
internal sealed class Routes(Workspace workspace)
{
    private readonly RecordingViews recordings = new(workspace.Uploads);

    public async Task AnswerAsync(HttpContext context, string path)
    {
        var exchange = new Exchange(context);
        try
        {
            await ChooseAsync(exchange, context.Request.Method, path.Split('/'));
        }
        catch (BadHttpRequestException refusal) when (!context.Response.HasStarted)
        {
            await exchange.RefuseAsync(refusal.StatusCode, refusal.Message);
        }
        catch (Exception failure) when (!context.Response.HasStarted)
        {
            // A browser that has given up is told nothing, and whatever went wrong, the lab goes on.
            if (!context.RequestAborted.IsCancellationRequested)
            {
                await exchange.SendAsync(new JsonObject { ["error"] = workspace.Explain(failure) });
            }
        }
    }

    private Task ChooseAsync(Exchange exchange, string method, string[] path) =>
        (method, path) switch
        {
            ("GET", [var name]) when Assets.Find(name) is { } asset => exchange.SendAsync(asset.Text, asset.Type),
            ("GET", ["api", "catalogue"]) => exchange.SendAsync(LabCatalogue.AsJson()),
            ("POST", ["api", "explore"]) => exchange.WorkAsync<ExploreRequest>(ExploreView.Of),
            ("PUT", ["api", "uploads"]) => UploadAsync(exchange),
            ("POST", ["api", "recording", "contents"]) => exchange.WorkAsync<RecordingRequest>(recordings.Contents),
            ("POST", ["api", "recording", "signal"]) => exchange.WorkAsync<RecordingRequest>(recordings.Signal),
            ("POST", ["api", "recording", "synergies"]) => exchange.WorkAsync<RecordingRequest>(recordings.Synergies),
            ("POST", ["api", "jobs", "run"]) => StartAsync<ExploreRequest>(exchange, ExploreView.WriteRun),
            ("POST", ["api", "jobs", "report"]) => StartAsync<RecordingRequest>(exchange, recordings.WriteReport),
            ("POST", ["api", "jobs", "twin"]) => StartAsync<RecordingRequest>(exchange, recordings.WriteTwin),
            (_, ["api", "jobs", var id, .. var rest]) => AnswerOfJobAsync(
                exchange,
                method,
                workspace.Jobs.Find(id),
                rest
            ),
            _ => exchange.RefuseAsync(StatusCodes.Status404NotFound, "There is no such page in the lab."),
        };

    private static Task AnswerOfJobAsync(Exchange exchange, string method, LabJob? job, string[] rest) =>
        (method, rest, job) switch
        {
            ("GET", [], not null) => exchange.SendAsync(job.AsJson()),
            ("DELETE", [], not null) => exchange.SendAsync(job.Cancel().AsJson()),
            ("GET", [Page.FileName], { IsDone: true }) => exchange.SendReportAsync(job.ReportPath),
            ("GET", ["files.zip"], { IsDone: true }) => exchange.SendZipAsync(job.Folder),
            _ => exchange.RefuseAsync(
                StatusCodes.Status404NotFound,
                "The lab no longer has that result. Make it again."
            ),
        };

    private async Task UploadAsync(Exchange exchange)
    {
        HttpRequest request = exchange.Request;
        Upload upload = await workspace.Uploads.AddAsync(
            request.Query["name"].ToString(),
            request.Body,
            request.ContentLength,
            exchange.Aborted
        );
        await exchange.SendAsync(new JsonObject { ["id"] = upload.Id, ["name"] = upload.Name });
    }

    private async Task StartAsync<T>(Exchange exchange, Action<T, string, Job> write)
    {
        T request = await exchange.ReadAsync<T>();
        await exchange.SendAsync(workspace.Jobs.Start((folder, job) => write(request, folder, job)).AsJson());
    }
}
