using System.Buffers.Text;
using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>The arm moving, with its muscles lighting up and the recording scrolling beside it.</summary>
internal static class ArmPlayer
{
    private const double ColumnsPerS = 100;
    private const int MostGates = 12;
    private const int MostChannels = 32;

    private static readonly Markup Start = new(
        """limbsimPlayer(document.getElementById("arm-player"), """
            + """JSON.parse(document.getElementById("arm-data").textContent), { autoplay: true });"""
    );

    /// <summary>For a page, which can have one.</summary>
    public static Markup Of(Dataset dataset)
    {
        var scene = new ArmScene(dataset);
        var data = new Markup(DataOf(dataset, scene).ToJsonString());
        return Markup.Of(
            $"""
            <figure id="arm"><div id="arm-player"></div><figcaption>{CaptionOf(dataset, scene)}</figcaption></figure>
            <script type="application/json" id="arm-data">{data}</script>
            <script>
            {Page.Asset("arm-player.js")}{Start}
            </script>
            """
        );
    }

    /// <summary>What <c>limbsimPlayer</c> in arm-player.js plays: the first 20 s of any dataset.</summary>
    public static JsonObject DataOf(Dataset dataset) => DataOf(dataset, new(dataset));

    private static JsonObject DataOf(Dataset dataset, ArmScene scene)
    {
        double highestGate = scene.Gates.Select(gate => gate.Max()).DefaultIfEmpty().Max();
        IEnumerable<double[]> gates = scene.Gates.Take(MostGates);
        return new()
        {
            ["framesPerS"] = ArmScene.FramesPerS,
            ["frameCount"] = scene.FrameCount,
            ["stillFrame"] = scene.StillFrame(),
            ["columnsPerS"] = ColumnsPerS,
            ["isEmg"] = dataset.Settings.Mode != SimulationMode.Torque,
            ["channels"] = ChannelsOf(dataset),
            ["gates"] = new JsonArray([.. gates.Select(gate => Packed(gate, 0, highestGate))]),
            ["arm"] = scene.HasArm ? ArmOf(dataset, scene) : null,
        };
    }

    private static string CaptionOf(Dataset dataset, ArmScene scene)
    {
        string start = Invariant($"The first {scene.FrameCount / ArmScene.FramesPerS:0.#} s.");
        string muscles = scene.Paths.Length > 0 ? " Muscles light up with their true excitation." : "";
        string rings =
            dataset.TargetsRad.Count > 0
                ? " Each gate switches on a controller, which pulls the hand towards its ring."
                : "";
        return $"{start}{rings}{muscles} Each channel is scaled to its lane.";
    }

    private static JsonObject ArmOf(Dataset dataset, ArmScene scene)
    {
        double upper = MusclePath.UpperLength(scene.Limb);
        IEnumerable<JointPair> targetsDeg = dataset.TargetsRad.Select(target => target.Times(180 / Math.PI));
        return new()
        {
            ["lengths"] = Rounded([upper, MusclePath.ArmLength - upper]),
            ["hangs"] = scene.Hangs,
            ["anglesDeg"] = Json.Array(scene.AnglesDeg.Select(Rounded)),
            ["targetsDeg"] = Json.Array(targetsDeg.Take(MostGates).Select(to => Rounded([to.Shoulder, to.Elbow]))),
            ["muscles"] = new JsonArray([.. scene.Paths.Select(MuscleOf)]),
        };

        JsonObject MuscleOf(MusclePath path, int muscle) =>
            new()
            {
                ["name"] = Printable.Of(dataset.Activity!.Muscles[muscle].Name),
                ["channel"] = Array.IndexOf(dataset.Activity.Recorded, muscle),
                ["isFlexor"] = path.IsFlexor,
                ["points"] = Json.Array(path.Points.Select(at => Rounded([(int)at.Frame, at.Along, at.Across]))),
                ["belly"] = new JsonArray(path.Belly.From, path.Belly.To),
                ["halfWidth"] = Math.Round(path.HalfWidth, 1),
                ["glow"] = Packed(scene.Glows[muscle], 0, 1),
            };
    }

    private static JsonArray ChannelsOf(Dataset dataset)
    {
        Recording recording = dataset.Recording;
        int[] starts = MuscleActivity.Starts(recording.Clock, ColumnsPerS);
        return new([.. recording.Channels.Take(MostChannels).Zip(recording.Rows, ChannelOf)]);

        JsonObject ChannelOf(string name, double[] row)
        {
            double[] extremes = Extremes(row, starts);
            double reach = Math.Max(extremes.Max(Math.Abs), double.Epsilon);
            return new() { ["name"] = Printable.Of(name), ["extremes"] = Packed(extremes, -reach, reach) };
        }
    }

    /// <summary>The least and the most in each narrow column, which is all that can be seen of raw EMG.</summary>
    private static double[] Extremes(double[] row, int[] starts)
    {
        var extremes = new double[2 * (starts.Length - 1)];
        for (int column = 0; column < starts.Length - 1; column++)
        {
            double least = double.PositiveInfinity;
            double most = double.NegativeInfinity;
            foreach (double value in MuscleActivity.Stretch(row, starts, column))
            {
                least = Math.Min(least, value);
                most = Math.Max(most, value);
            }

            extremes[2 * column] = least;
            extremes[(2 * column) + 1] = most;
        }

        return extremes;
    }

    /// <summary>A byte for each value, as text.</summary>
    private static JsonValue Packed(double[] values, double least, double most)
    {
        var bytes = new byte[values.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            double share = most > least ? (values[i] - least) / (most - least) : 0;
            bytes[i] = (byte)Math.Round(byte.MaxValue * Math.Clamp(share, 0, 1));
        }

        return JsonValue.Create(Base64Url.EncodeToString(bytes));
    }

    private static JsonArray Rounded(double[] values) => Json.Array(values.Select(value => Math.Round(value, 1)));
}
