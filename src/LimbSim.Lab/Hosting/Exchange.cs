using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace LimbSim.Lab;

/// <summary>
/// One request and its reply. Bad input and a diverged arm are results like any other, and come as JSON with an
/// <c>error</c>.
/// </summary>
internal sealed class Exchange(HttpContext context)
{
    private const int MostRequestBytes = 1 << 20;

    // The figures carry their styles on their elements.
    private const string PagePolicy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    // A report may run its own script, but as a stranger that can reach nothing.
    private const string ReportPolicy =
        "sandbox allow-scripts allow-modals; default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private static readonly JsonSerializerOptions Strictly = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public HttpRequest Request => context.Request;

    /// <summary>Is set when the browser gives the request up, as it does for one that a newer has overtaken.</summary>
    public CancellationToken Aborted => context.RequestAborted;

    public async Task<T> ReadAsync<T>()
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostRequestBytes;
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(Request.Body, Strictly, Aborted)
                ?? throw new JsonException();
        }
        catch (JsonException failure)
        {
            throw new BadHttpRequestException("The lab cannot read this request. Reload the page.", failure);
        }
    }

    /// <summary>Reads a request, and answers it on a thread of its own, so that the server stays free to hear others.</summary>
    public async Task WorkAsync<T>(Func<T, Job, JsonObject> work)
    {
        T request = await ReadAsync<T>();
        JsonObject Answer()
        {
            // Nothing here replaces a file, and the command's own log would grow for as long as the lab ran.
            using var inputs = new InputLog();
            return work(request, new(null, Aborted));
        }

        await SendAsync(
            await Task.Factory.StartNew(Answer, Aborted, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        );
    }

    public Task SendAsync(JsonObject reply) => SendAsync(reply.ToJsonString(), "application/json");

    public Task SendAsync(string text, string type) =>
        Begin(type + "; charset=utf-8", PagePolicy).WriteAsync(text, Aborted);

    public Task RefuseAsync(int status, string reason)
    {
        context.Response.StatusCode = status;
        return SendAsync(reason, "text/plain");
    }

    public Task SendReportAsync(string path) =>
        Begin("text/html; charset=utf-8", ReportPolicy).SendFileAsync(path, Aborted);

    public Task SendZipAsync(string folder)
    {
        // The archive writes its last parts without waiting.
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        Stream body = Begin("application/zip", PagePolicy).Body;
        return ZipFile.CreateFromDirectoryAsync(
            folder,
            body,
            CompressionLevel.Fastest,
            includeBaseDirectory: false,
            Aborted
        );
    }

    private HttpResponse Begin(string type, string policy)
    {
        HttpResponse response = context.Response;
        response.ContentType = type;
        response.Headers.ContentSecurityPolicy = policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        return response;
    }
}
