namespace LimbSim.Papers;

/// <summary>A claim and its tolerance, before anything is measured.</summary>
internal sealed record OpenClaim(string Text, ClaimKind Kind, string Published, string Format, string Unit = "")
{
    public double Least { get; init; } = double.NegativeInfinity;

    public double Most { get; init; } = double.PositiveInfinity;

    public string Note { get; init; } = "";

    /// <summary>The first reading is the nearest to the paper.</summary>
    public Claim Under(params ReadingOf<Spread>[] readings)
    {
        Claim claim = Claim.Judged(Text, Kind, Published, readings[0].Value, Format, Unit, Least, Most);
        foreach (ReadingOf<Spread> reading in readings.Skip(1))
        {
            claim = claim.OrReadAs(reading.Choice, reading.Name, reading.Value);
        }

        return claim.ReadAs(readings[0].Name) with
        {
            Note = Note,
        };
    }

    public Claim Untested(string why) => Claim.NotTestable(Text, Published, why) with { Kind = Kind };
}
