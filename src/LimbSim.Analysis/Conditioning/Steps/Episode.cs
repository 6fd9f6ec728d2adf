namespace LimbSim.Analysis;

/// <summary>A trial or cycle as it lies in the envelopes: its first sample there, and how many it has.</summary>
internal sealed record Episode(int First, int Count, string Task = "", string Condition = "")
{
    public Range Samples => First..(First + Count);
}
