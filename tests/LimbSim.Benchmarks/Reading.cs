namespace LimbSim.Benchmarks;

/// <summary>How fast CSV is read, warm, and how much memory a cold <c>limbsim inspect</c> takes for it.</summary>
internal static class Reading
{
    private const int Channels = 16,
        BytesInRow = 175;

    public static void Csv(int megabytes)
    {
        string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + ".csv");
        try
        {
            int samples = megabytes * 1_000_000 / BytesInRow;
            var random = new Random(1);
            double[][] rows =
            [
                .. Enumerable
                    .Range(0, Channels)
                    .Select(_ => Enumerable.Range(0, samples).Select(_ => random.NextDouble() - 0.5).ToArray()),
            ];
            CsvWriter.WriteRecording(
                path,
                new([.. rows.Select((_, i) => Invariant($"m{i}"))], rows, Clock.Even(samples, 2000)),
                RecordingFile.SignalDigits,
                default
            );
            double size = new FileInfo(path).Length / 1e6;
            Console.WriteLine(
                Invariant(
                    $"{size:F0} MB of CSV, {8e-6 * samples * (Channels + 1):F0} MB as numbers: {size / Measure.Seconds(() => RecordingFile.Read(path), repeats: 3):F0} MB/s"
                )
            );
            Measure.Command("limbsim inspect of it", repeats: 1, "inspect", path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
