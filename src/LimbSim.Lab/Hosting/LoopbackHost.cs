using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LimbSim.Lab;

/// <summary>ASP.NET Core's server, on 127.0.0.1 alone. No file or variable can configure it to listen elsewhere.</summary>
internal sealed class LoopbackHost : IDisposable
{
    private const string Refusal = "Refused. Open the link that limbsim lab printed, just as it is.";

    private readonly Gatekeeper gatekeeper = new();
    private readonly Func<HttpContext, string, Task> answer;
    private readonly WebApplication application;

    /// <param name="port">0 for any free one.</param>
    /// <param name="answer">Is given each request that is let in, and its path after the token.</param>
    public LoopbackHost(int port, Func<HttpContext, string, Task> answer)
    {
        this.answer = answer;
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.WebHost.UseKestrelCore().ConfigureKestrel(Configure);
        builder.Services.AddSingleton<IHostLifetime, CommandsLifetime>();
        application = builder.Build();
        application.Run(HandleAsync);
        try
        {
            application.Start();
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            ((IDisposable)application).Dispose();
            throw InputException.At(
                "--port",
                $"{port} is in use, or not allowed. Give another, or leave it out for any free one."
            );
        }

        Url = $"http://{Gatekeeper.HostAt(new Uri(application.Urls.Single()).Port)}/{gatekeeper.Token}/";

        void Configure(KestrelServerOptions options)
        {
            options.Listen(IPAddress.Loopback, port);
            options.AddServerHeader = false;

            // Each kind of request has its own limit, with its own message.
            options.Limits.MaxRequestBodySize = null;
        }
    }

    public string Url { get; }

    /// <summary>It waits for no request.</summary>
    public void Dispose()
    {
        application.StopAsync(new CancellationToken(canceled: true)).Wait();
        ((IDisposable)application).Dispose();
    }

    private Task HandleAsync(HttpContext context) =>
        gatekeeper.Admit(context) is { } path
            ? answer(context, path)
            : new Exchange(context).RefuseAsync(StatusCodes.Status403Forbidden, Refusal);

    /// <summary>Leaves Ctrl-C to the command, which the usual lifetime would take.</summary>
    private sealed class CommandsLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
