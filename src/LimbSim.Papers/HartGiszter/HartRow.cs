namespace LimbSim.Papers;

/// <summary>Something under one reading of the paper: its conditions, or what was measured under them.</summary>
/// <param name="Choice">In which the reading departs from the first.</param>
/// <param name="Name">What was done.</param>
/// <param name="Value">The conditions or the measurement.</param>
internal sealed record HartReading<T>(string Choice, string Name, T Value)
{
    public HartReading<TOther> With<TOther>(TOther value) => new(Choice, Name, value);
}

/// <summary>A claim and its tolerance, before anything is measured.</summary>
internal sealed record HartRow(string Text, string Published, string Format, string Unit = "")
{
    public ClaimKind Kind { get; init; } = ClaimKind.Method;

    public double Least { get; init; } = double.NegativeInfinity;

    public double Most { get; init; } = double.PositiveInfinity;

    public string Note { get; init; } = "";

    public Claim Under<T>(IEnumerable<HartReading<T>> readings, Func<T, Spread> measure)
    {
        HartReading<T>[] all = [.. readings];
        Claim claim = Judge(measure(all[0].Value)).ReadAs(all[0].Name);
        foreach (HartReading<T> reading in all[1..])
        {
            claim = claim.OrReadAs(reading.Choice, reading.Name, measure(reading.Value));
        }

        return claim;
    }

    public Claim Judge(Spread values) =>
        Claim.Judged(Text, Kind, Published, values, Format, Unit, Least, Most) with
        {
            Note = Note,
        };
}
