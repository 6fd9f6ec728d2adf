using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace LimbSim.Lab;

/// <summary>
/// Lets in only the browser that was given the link. Other users of the machine lack the token. Pages from elsewhere
/// lack it too, and give themselves away by their Origin, or by their Host if their name has been pointed at us.
/// </summary>
internal sealed class Gatekeeper
{
    private const int TokenLetters = 32;

    public string Token { get; } = RandomNumberGenerator.GetHexString(TokenLetters, lowercase: true);

    public static string HostAt(int port) => Invariant($"127.0.0.1:{port}");

    /// <summary>The request's path after the token; null if it is to be refused.</summary>
    public string? Admit(HttpContext context)
    {
        const int unspokenPort = 80;
        HttpRequest request = context.Request;
        int port = context.Connection.LocalPort;
        string host = port == unspokenPort ? "127.0.0.1" : HostAt(port);
        bool isOurHost = request.Headers.Host == host;
        bool isOurOrigin = request.Headers.Origin.Count == 0 || request.Headers.Origin == "http://" + host;
        string[] parts = (request.Path.Value ?? "").Split('/', 3);
        return isOurHost && isOurOrigin && parts is ["", var token, var rest] && IsToken(token) ? rest : null;
    }

    private bool IsToken(string given) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Token));
}
