namespace LimbSim.Tests;

/// <summary>The public records that LimbSim's lifelike bodies were set by. Each is a file in the folder of public data.</summary>
internal sealed record RealRecord(string Name, string File, string Channels = "*", bool IsRaw = false)
{
    public static RealRecord[] All { get; } =
    [
        new("walking", "walking/raw_emg.csv", IsRaw: true),
        new("treadmill at 3.6 km/h", "real/treadmill/walk36.csv"),
        new("treadmill at 4.5 km/h", "real/treadmill/walk45.csv"),
        new("cerebral palsy (right)", "real/cerebral-palsy/walking.csv", "R*"),
        new("cerebral palsy (left)", "real/cerebral-palsy/walking.csv", "L*"),
        new("shoulder", "real/shoulder/shoulder.csv", IsRaw: true),
    ];

    public Recording Read(string dataFolder) =>
        RecordingFile.Read(Path.Combine(dataFolder, File), new() { Channels = [Channels] });

    public override string ToString() => Name;
}
