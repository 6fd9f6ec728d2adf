namespace LimbSim.Papers;

/// <summary>What counts as holding, and how the quantity is written. The band includes its ends.</summary>
internal sealed record Band(double Least, double Most, string Format, string Unit)
{
    /// <summary>Made from the band, so that the two cannot disagree.</summary>
    public string InWords
    {
        get
        {
            if (Least == Most)
            {
                return Invariant($"{Least}{Unit}");
            }

            if (!double.IsFinite(Least))
            {
                return Invariant($"{Most}{Unit} or less");
            }

            return double.IsFinite(Most) ? Invariant($"{Least} to {Most}{Unit}") : Invariant($"{Least}{Unit} or more");
        }
    }

    /// <summary>Judges the mean over seeds. What could not be measured says nothing either way.</summary>
    public Reading Judge(string reading, Spread values)
    {
        ClaimVerdict verdict = values.Mean >= Least && values.Mean <= Most ? ClaimVerdict.Holds : ClaimVerdict.Differs;
        return new(reading, values.Text(Format, Unit), values.Values.Length > 0 ? verdict : ClaimVerdict.NotTestable);
    }
}
