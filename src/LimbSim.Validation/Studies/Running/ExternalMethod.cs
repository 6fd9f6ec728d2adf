using System.Numerics.Tensors;

namespace LimbSim.Validation;

/// <summary>
/// Someone else's program as a method. It gets the envelopes and a rank in a scratch folder that holds nothing of the
/// truth.
/// </summary>
internal sealed class ExternalMethod(ExternalSettings settings, string workingFolder) : IExtractionMethod
{
    // Anything larger could overflow when it is squared and summed.
    private const double MostMagnitude = 1e100;

    public string Name => settings.Name;

    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        RankRange.Check(envelopes, rank);
        return ExtractOrNone(envelopes, rank, cancellationToken) ?? throw NoWeights();
    }

    /// <summary>Null if the program says that there are no synergies, by a file called none.</summary>
    public Extraction? ExtractOrNone(Envelopes envelopes, int rank, CancellationToken cancellationToken)
    {
        using var scratch = new ScratchFolder();

        // What the program writes is no input of the user's, and a long study would pile up its names.
        using var ownInputs = new InputLog();
        try
        {
            Directory.CreateDirectory(scratch.Output);
            RecordingFile.WriteSeries(scratch.Input, envelopes.Data, cancellationToken);
            string[] command = [.. settings.Command.Select(word => scratch.FillIn(word, rank))];
            ChildProcess.Run(command, workingFolder, settings.TimeoutS, cancellationToken);
            return ReadExtraction(scratch.Output, envelopes);
        }
        catch (Exception failure) when (failure is InputException or RunFailedException)
        {
            throw new RunFailedException(scratch.WithoutPaths(failure.Message), failure);
        }
    }

    private static RunFailedException NoWeights() => new("the program wrote no weights.csv in {output}.");

    private static Extraction? ReadExtraction(string folder, Envelopes envelopes)
    {
        if (!File.Exists(Path.Combine(folder, "weights.csv")))
        {
            return File.Exists(Path.Combine(folder, "none")) ? null : throw NoWeights();
        }

        Recording data = envelopes.Data;
        SynergySet found = SynergyFolder.Read(folder, new(), data.Channels);
        double[][] weights = found.Weights!.WithMuscles(data.Channels, "weights.csv").Columns;
        if (weights.Length > data.Rows.Length || weights.Any(column => Vectors.Length(column) is 0 or > MostMagnitude))
        {
            throw new RunFailedException(
                "weights.csv has more synergies than muscles, or one that is all zeros or absurdly large."
            );
        }

        double[][] drives = found.Drives is { } own
            ? OnClock(own, data.Clock)
            : LeastSquares.Drives(weights, data.Rows);
        if (!drives.All(drive => Math.Abs(TensorPrimitives.MaxMagnitude<double>(drive)) < MostMagnitude))
        {
            throw new RunFailedException("drives.csv has absurdly large values.");
        }

        bool isSigned = weights.Concat(drives).Any(values => values.Min() < 0);
        return Extraction.From(envelopes, weights, drives, fitsMeans: isSigned);
    }

    private static double[][] OnClock(Recording drives, Clock clock) =>
        Interpolation.OnClock(SeriesMatch.Within(drives, clock, warnings: []), clock).Rows;

    /// <summary>The files that pass between us and the program, for one call of it.</summary>
    private sealed class ScratchFolder : IDisposable
    {
        private readonly Unfinished root = Unfinished.TemporaryFolder("limbsim-external-");

        public string Input => Path.Combine(root.Location, "envelopes.csv");

        public string Output => Path.Combine(root.Location, "output");

        public string FillIn(string word, int rank) =>
            word.Replace("{input}", Input, StringComparison.Ordinal)
                .Replace("{output}", Output, StringComparison.Ordinal)
                .Replace("{rank}", Invariant($"{rank}"), StringComparison.Ordinal);

        /// <summary>The folder's name is random, and results must be the same every time.</summary>
        public string WithoutPaths(string message) =>
            message
                .Replace(Output, "{output}", StringComparison.Ordinal)
                .Replace(Input, "{input}", StringComparison.Ordinal)
                .Replace(root.Location, "", StringComparison.Ordinal);

        public void Dispose() => root.Dispose();
    }
}
