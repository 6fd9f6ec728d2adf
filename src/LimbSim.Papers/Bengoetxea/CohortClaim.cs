namespace LimbSim.Papers;

/// <summary>A claim that is measured in the same way under each reading of the experiment.</summary>
internal sealed record CohortClaim(string Text, ClaimKind Kind, string Published, Func<DrawingResults, Spread> Measure)
{
    public string Format { get; init; } = "F0";

    public string Unit { get; init; } = "";

    public double Least { get; init; } = double.NegativeInfinity;

    public double Most { get; init; } = double.PositiveInfinity;

    public string Note { get; init; } = "";

    public Claim Under(DrawingResults[] readings)
    {
        Claim claim = Claim
            .Judged(Text, Kind, Published, Measure(readings[0]), Format, Unit, Least, Most)
            .ReadAs(readings[0].Name);
        foreach (DrawingResults reading in readings.Skip(1))
        {
            claim = claim.OrReadAs(reading.Choice, reading.Name, Measure(reading));
        }

        return claim with
        {
            Note = Note,
        };
    }
}
