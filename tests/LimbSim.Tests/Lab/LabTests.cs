using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using LimbSim.Lab;

namespace LimbSim.Tests;

/// <summary>The lab's server, without a browser. tests/pages/check_lab.py drives the page.</summary>
public class LabTests : Scratch
{
    private static readonly Change[] Short = [new("duration_s", "8"), new("analysis.methods", "nmf")];

    private LabServer lab;
    private HttpClient client;

    [OneTimeSetUp]
    public void Start()
    {
        lab = LabServer.Start(port: 0);
        client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(lab.Url) };
    }

    [OneTimeTearDown]
    public void End()
    {
        client.Dispose();
        lab.Dispose();
        Assert.That(Directory.Exists(lab.Folder), Is.False);
    }

    [TestCase("", "Accept", "*/*", HttpStatusCode.OK)]
    [TestCase("/", "Accept", "*/*", HttpStatusCode.Forbidden)]
    [TestCase("/api/catalogue", "Accept", "*/*", HttpStatusCode.Forbidden)]
    [TestCase("/00000000000000000000000000000000/", "Accept", "*/*", HttpStatusCode.Forbidden)]
    [TestCase("", "Host", "elsewhere.example", HttpStatusCode.Forbidden)]
    [TestCase("", "Origin", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [TestCase("", "Origin", "null", HttpStatusCode.Forbidden)]
    [TestCase("limbsim.dll", "Accept", "*/*", HttpStatusCode.NotFound)]
    [TestCase("api/jobs/nothing/report.html", "Accept", "*/*", HttpStatusCode.NotFound)]
    public async Task Only_the_link_is_let_in(string path, string header, string value, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.TryAddWithoutValidation(header, value);
        Assert.That((await client.SendAsync(request)).StatusCode, Is.EqualTo(expected));
    }

    [Test]
    public async Task A_scenarios_score_is_that_of_the_command_shown()
    {
        var request = new ExploreRequest(
            "six-drives",
            [.. Short, new("noise.signal_dependent", "0.3"), new("limb.rest_deg.elbow", "70")]
        );
        JsonNode reply = await PostAsync("explore", request);
        string[] arguments = ((string)reply["command"]).Split(' ')[1..];
        JsonNode ofCommand = Succeed("out", [.. arguments, "--no-report"]);
        Assert.That(reply["result"]["score"].ToJsonString(), Is.EqualTo(ofCommand["methods"]["nmf"].ToJsonString()));
        Assert.That(Scenario.Load(Write("saved.toml", (string)reply["toml"])).Limb.RestDeg.Elbow, Is.EqualTo(70));
    }

    [TestCase("controllers.kp_nm_per_rad", "5000", "diverged")]
    [TestCase("synergies.count", "11", "synergies.count = 11: ")]
    [TestCase("duration_s", "3000", "at most 1000 s")]
    public async Task A_refused_scenario_has_its_message_and_its_controls(string key, string value, string message)
    {
        JsonNode reply = await PostAsync("explore", new ExploreRequest("six-drives", [.. Short, new(key, value)]));
        Assert.That((string)reply["error"], Does.Contain(message));
        Assert.That(reply["controls"]["groups"].AsArray(), Is.Not.Empty);
    }

    [Test]
    public async Task No_request_can_name_a_file()
    {
        string scenario = Write("mine.toml", "format_version = 1\n");
        string recording = Write("emg.csv", "a,b\n1,2\n3,5\n");
        JsonNode explored = await PostAsync("explore", new ExploreRequest(scenario, []));
        JsonNode read = await PostAsync("recording/contents", new RecordingRequest(recording, []));
        Assert.That(explored["result"], Is.Null);
        Assert.That((string)read["error"], Does.Contain("no longer has that file"));

        JsonNode upload = await UploadAsync("../../" + Path.GetFileName(Folder) + "/escaped.csv", recording);
        Assert.That((string)upload["name"], Is.EqualTo("escaped.csv"));
        Assert.That(Directory.GetFiles(lab.Folder, "escaped.csv", SearchOption.AllDirectories), Has.Length.EqualTo(1));
    }

    [Test]
    public async Task An_upload_past_the_limit_is_refused_before_it_is_sent()
    {
        var link = new Uri(lab.Url);
        using var socket = new TcpClient();
        await socket.ConnectAsync(IPAddress.Loopback, link.Port);
        string head = Invariant(
            $"PUT {link.AbsolutePath}api/uploads?name=big.csv HTTP/1.1\r\nHost: {link.Authority}\r\nContent-Length: {Uploads.MostBytes + 1}\r\n\r\n"
        );
        await socket.GetStream().WriteAsync(System.Text.Encoding.ASCII.GetBytes(head));
        using var reply = new StreamReader(socket.GetStream());
        Assert.That(await reply.ReadLineAsync(), Does.Contain("413"));
    }

    [Test]
    public async Task A_recordings_files_are_those_of_the_command()
    {
        RecordingFile.Write(
            At("emg.csv"),
            Synthetic.AsRecording(Synthetic.Mixture(5, 2, noise: 0.1, samples: 1000).Rows)
        );
        string id = (string)(await UploadAsync("emg.csv", At("emg.csv")))["id"];
        var request = new RecordingRequest(id, [new("analysis.rank", "2")]) { Channels = ["m1", "m2", "m4", "m5"] };
        string job = (string)(await PostAsync("jobs/report", request))["id"];
        while ((string)(await client.GetFromJsonAsync<JsonNode>($"api/jobs/{job}"))["state"] == "running")
        {
            await Task.Delay(20);
        }

        using var files = new ZipArchive(new MemoryStream(await client.GetByteArrayAsync($"api/jobs/{job}/files.zip")));
        files.ExtractToDirectory(At("lab"));
        Succeed("command", "analyze", At("emg.csv"), "--rank", "2", "--channels", "m1,m2,m4,m5");
        foreach (string name in new[] { "weights.csv", "summary.json", "report.html" })
        {
            Assert.That(File.ReadAllText(At("lab/" + name)), Is.EqualTo(File.ReadAllText(At("command/" + name))));
        }
    }

    [Test]
    public void A_port_in_use_is_refused() =>
        Assert.That(
            Limbsim("lab", "--no-open", "--port", Invariant($"{new Uri(lab.Url).Port}")).Error,
            Does.Contain("is in use")
        );

    private async Task<JsonNode> PostAsync(string path, ExploreRequest request) =>
        await ReplyAsync(
            client.PostAsJsonAsync("api/" + path, new { request.Scenario, Changes = Plain(request.Changes) })
        );

    private async Task<JsonNode> PostAsync(string path, RecordingRequest request) =>
        await ReplyAsync(
            client.PostAsJsonAsync(
                "api/" + path,
                new
                {
                    request.Upload,
                    request.Channels,
                    Changes = Plain(request.Changes),
                }
            )
        );

    private static IEnumerable<object> Plain(Change[] changes) =>
        changes.Select(change => new { change.Key, change.Value });

    private static async Task<JsonNode> ReplyAsync(Task<HttpResponseMessage> sent) =>
        JsonNode.Parse(await (await sent).Content.ReadAsStringAsync());

    private Task<JsonNode> UploadAsync(string name, string path) =>
        ReplyAsync(
            client.PutAsync(
                "api/uploads?name=" + Uri.EscapeDataString(name),
                new ByteArrayContent(File.ReadAllBytes(path))
            )
        );
}
