using System.Numerics.Tensors;

namespace LimbSim.Validation;

/// <summary>Someone else's program as a method. It gets the envelopes and a rank in a scratch folder that holds nothing of the truth.</summary>
internal sealed class ExternalMethod(ExternalSettings settings, string workingFolder) : IExtractionMethod
{
    public string Name => settings.Name;

    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        ExtractionMethods.CheckRank(envelopes, rank);
        string scratch = Directory.CreateTempSubdirectory("limbsim-external-").FullName,
            input = Path.Combine(scratch, "envelopes.csv"),
            output = Path.Combine(scratch, "output");
        try
        {
            Directory.CreateDirectory(output);
            RecordingFile.WriteSeries(input, envelopes.Data, cancellationToken);
            string[] command =
            [
                .. settings.Command.Select(part =>
                    part.Replace("{input}", input, StringComparison.Ordinal)
                        .Replace("{output}", output, StringComparison.Ordinal)
                        .Replace("{rank}", Invariant($"{rank}"), StringComparison.Ordinal)
                ),
            ];
            ChildProcess.Run(command, workingFolder, settings.TimeoutS, cancellationToken);
            return File.Exists(Path.Combine(output, "weights.csv"))
                ? ToExtraction(SynergyFolder.Read(output, new(), envelopes.Data.Channels), envelopes)
                : throw new RunFailedException("the program wrote no weights.csv in {output}.");
        }
        catch (Exception failure) when (failure is InputException or RunFailedException)
        {
            // The scratch folder's name is random, and results must be the same every time.
            throw new RunFailedException(
                failure
                    .Message.Replace(output, "{output}", StringComparison.Ordinal)
                    .Replace(input, "{input}", StringComparison.Ordinal)
                    .Replace(scratch, "", StringComparison.Ordinal),
                failure
            );
        }
        finally
        {
            try
            {
                Directory.Delete(scratch, recursive: true);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // The program removed or locked it. That is no reason to stop the study.
            }
        }
    }

    private static Extraction ToExtraction(SynergySet found, Envelopes envelopes)
    {
        Recording data = envelopes.Data;
        double[][] weights = found.Weights!.WithMuscles(data.Channels, "weights.csv").Columns;
        if (weights.Length > data.Rows.Length || weights.Any(column => Vectors.Length(column) is 0 or > 1e100))
        {
            throw new RunFailedException(
                "weights.csv has more synergies than muscles, or one that is all zeros or absurdly large."
            );
        }

        double[][] drives = found.Drives is { } own
            ? Interpolation.OnClock(SeriesMatch.Within(own, data.Clock, []), data.Clock).Rows
            : LeastSquares.Drives(weights, data.Rows);
        return drives.All(drive => Math.Abs(TensorPrimitives.MaxMagnitude<double>(drive)) < 1e100)
            ? Extraction.From(
                envelopes,
                weights,
                drives,
                fitsMeans: weights.Concat(drives).Any(values => values.Min() < 0)
            )
            : throw new RunFailedException("drives.csv has absurdly large values.");
    }
}
