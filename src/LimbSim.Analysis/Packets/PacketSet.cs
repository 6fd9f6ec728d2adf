using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>How atoms are chosen from the dictionary.</summary>
internal enum PacketSearch
{
    BestBasis,
    MatchingPursuit,
}

/// <summary>An atom of one series. Its duration is the full width at half maximum of its central peak, and its amplitude its coefficient's size.</summary>
internal sealed record Packet(int Series, Atom Atom, int PeakSample, double FwhmMs)
{
    public double Amplitude => Math.Abs(Atom.Coefficient);
}

/// <summary>A band of durations, from its lower edge up to but not including its upper.</summary>
internal readonly record struct DurationBand(double LowMs, double HighMs)
{
    public bool Holds(Packet packet) => packet.FwhmMs >= LowMs && packet.FwhmMs < HighMs;
}

/// <summary>Hart and Giszter's cosine packet analysis of some series, each scaled to unit variance.</summary>
internal sealed class PacketSet
{
    /// <summary>The paper does not give its grid. Ours has blocks of this length and five doublings of it.</summary>
    public const double DefaultBlockMs = 256;

    public const double VarianceKept = 0.8,
        BinMs = 24;
    public const int Bins = 25,
        AmplitudeBins = 20;

    private const int Levels = 6;

    private readonly int finestBlock;

    public PacketSet(Recording recording, PacketSearch search, double blockMs, CancellationToken cancellationToken)
    {
        // The paper joins the active stretches end to end, so gaps are closed here and not bridged.
        Recording series = recording.Clock.RateHz is null ? recording : DriveGrid.Even(recording);
        (Search, StepS) = (search, series.Clock.TypicalStepS());
        Series = series.With([
            .. series.Rows.Select(row =>
                Stats.IsFlat(row)
                    ? new double[row.Length]
                    : Vectors.Scaled(Stats.Centered(row), 1 / Stats.StandardDeviation(row))
            ),
        ]);
        finestBlock = (int)
            BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(blockMs / 1000 / StepS / Math.Sqrt(2), 4, 1 << 14));
        Packets =
        [
            .. Workers
                .Map(Series.Rows.Length, index =>
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    LocalCosines cosines = NewDictionary();
                    double[] padded = cosines.Padded(Series[index]);
                    List<Atom> atoms =
                        search == PacketSearch.BestBasis
                            ? BestBasis.Largest(cosines, padded, VarianceKept)
                            : MatchingPursuit.Largest(cosines, padded, VarianceKept, cancellationToken);
                    return atoms.ConvertAll(atom =>
                    {
                        (double center, double width) = cosines.CentralPeak(atom);
                        return new Packet(
                            index,
                            atom,
                            (int)Math.Clamp(center, 0, Series.Clock.Count - 1),
                            1000 * width * StepS
                        );
                    });
                })
                .SelectMany(packets => packets),
        ];
    }

    public PacketSearch Search { get; }

    /// <summary>What was analysed: centred, and of unit variance.</summary>
    public Recording Series { get; }

    public double StepS { get; }

    public double BlockMs => 1000 * finestBlock * StepS;

    public Packet[] Packets { get; }

    /// <summary>The share of packets in each bin of duration. Those of 600 ms or more are in no bin.</summary>
    public static double[] Histogram(IReadOnlyCollection<Packet> packets) =>
        [.. Enumerable.Range(0, Bins).Select(bin => packets.Count(Bin(bin).Holds) / Math.Max(1.0, packets.Count))];

    /// <summary>The share of packets by amplitude (rows) and duration. The top row takes in any that are larger.</summary>
    public static double[][] Histogram(IReadOnlyCollection<Packet> packets, double mostAmplitude)
    {
        ILookup<int, Packet> rows = packets.ToLookup(packet =>
            Math.Min((int)(packet.Amplitude / mostAmplitude * AmplitudeBins), AmplitudeBins - 1)
        );
        return
        [
            .. Enumerable
                .Range(0, AmplitudeBins)
                .Select(row =>
                    Vectors.Scaled(Histogram([.. rows[row]]), rows[row].Count() / Math.Max(1.0, packets.Count))
                ),
        ];
    }

    /// <summary>The middle of the fullest bin: the paper's dominant time scale.</summary>
    public static double DominantMs(IReadOnlyCollection<Packet> packets) =>
        (Histogram(packets).Index().MaxBy(bin => bin.Item).Index + 0.5) * BinMs;

    /// <summary>The fullest bin with its two neighbours.</summary>
    public static DurationBand DominantBand(IReadOnlyCollection<Packet> packets) =>
        new(Math.Max(0, DominantMs(packets) - (1.5 * BinMs)), DominantMs(packets) + (1.5 * BinMs));

    public LocalCosines NewDictionary() => new(finestBlock, Levels);

    /// <summary>One series rebuilt from its packets in a band.</summary>
    public double[] Reconstruction(int series, DurationBand band)
    {
        LocalCosines cosines = NewDictionary();
        double[] sum = cosines.Padded(new double[Series.Clock.Count]);
        cosines.Add(
            sum,
            Packets.Where(packet => packet.Series == series && band.Holds(packet)).Select(packet => packet.Atom)
        );
        return sum[..Series.Clock.Count];
    }

    /// <summary>The share of the series' variance that the packets in a band rebuild.</summary>
    public double VarianceIn(DurationBand band)
    {
        double total = Series.Rows.Sum(row => Vectors.Dot(row, row));
        return total > 0
            ? 1
                - (
                    Series
                        .Rows.Select(
                            (row, i) =>
                                Math.Pow(Vectors.Length(Vectors.Combine([row, Reconstruction(i, band)], [1, -1])), 2)
                        )
                        .Sum() / total
                )
            : 0;
    }

    private static DurationBand Bin(int bin) => new(bin * BinMs, (bin + 1) * BinMs);
}
