using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>How atoms are chosen from the dictionary.</summary>
internal enum PacketSearch
{
    BestBasis,
    MatchingPursuit,
}

/// <summary>Hart and Giszter's cosine packet analysis of some series, each scaled to unit variance.</summary>
internal sealed class PacketSet
{
    /// <summary>The paper does not give its grid. Ours has blocks of this length and five doublings of it.</summary>
    public const double DefaultBlockMs = 256;

    public const double VarianceKept = 0.8;

    /// <summary>The width of a histogram's bins of duration.</summary>
    public const double BinMs = 24;

    public const int Bins = 25;
    public const int AmplitudeBins = 20;

    private const int Levels = 6;
    private const int LeastBlockSamples = 4;
    private const int MostBlockSamples = 1 << 14;

    private readonly int finestBlock;

    public PacketSet(Recording recording, PacketSearch search, double blockMs, CancellationToken cancellationToken)
    {
        // The paper joins the active stretches end to end, so gaps are closed here and not bridged.
        Recording series = recording.Clock.RateHz is null ? recording : DriveGrid.Even(recording);
        Search = search;
        StepS = series.Clock.TypicalStepS();
        Series = series.With([.. series.Rows.Select(Standardized)]);
        finestBlock = NearestBlockLength(blockMs / 1000 / StepS);
        Packet[][] bySeries = Workers.Map(Series.Rows.Length, index => PacketsOf(index, cancellationToken));
        Packets = [.. bySeries.SelectMany(packets => packets)];
    }

    public PacketSearch Search { get; }

    /// <summary>What was analysed: centred, and of unit variance.</summary>
    public Recording Series { get; }

    public double StepS { get; }

    public double BlockMs => 1000 * finestBlock * StepS;

    public Packet[] Packets { get; }

    /// <summary>
    /// The share of the packets, or of their variance, in each bin of duration. Those of 600 ms or more are in no bin.
    /// </summary>
    public static double[] Histogram(IReadOnlyCollection<Packet> packets, PacketWeight weight = PacketWeight.Count) =>
        [.. Enumerable.Range(0, Bins).Select(bin => ShareIn(Bin(bin), packets, weight))];

    /// <summary>The share of the packets, or of their variance, that lies in a band; 0 if there are none.</summary>
    public static double ShareIn(DurationBand band, IReadOnlyCollection<Packet> packets, PacketWeight weight)
    {
        double WeightOf(Packet packet) => weight == PacketWeight.Count ? 1 : packet.Energy;

        double total = packets.Sum(WeightOf);
        return total > 0 ? packets.Where(band.Holds).Sum(WeightOf) / total : 0;
    }

    /// <summary>
    /// The share of packets by amplitude (rows) and duration. The top row takes in any that are larger.
    /// </summary>
    public static double[][] Histogram(IReadOnlyCollection<Packet> packets, double mostAmplitude)
    {
        ILookup<int, Packet> rows = packets.ToLookup(packet =>
            Math.Min((int)(packet.Amplitude / mostAmplitude * AmplitudeBins), AmplitudeBins - 1)
        );
        return [.. Enumerable.Range(0, AmplitudeBins).Select(SharesInRow)];

        double[] SharesInRow(int row)
        {
            Packet[] inRow = [.. rows[row]];
            return Vectors.Scaled(Histogram(inRow), inRow.Length / Math.Max(1.0, packets.Count));
        }
    }

    /// <summary>The middle of the fullest bin: the paper's dominant time scale.</summary>
    public static double DominantMs(IReadOnlyCollection<Packet> packets, PacketWeight weight = PacketWeight.Count) =>
        (Histogram(packets, weight).Index().MaxBy(bin => bin.Item).Index + 0.5) * BinMs;

    /// <summary>The fullest bin with its two neighbours.</summary>
    public static DurationBand DominantBand(
        IReadOnlyCollection<Packet> packets,
        PacketWeight weight = PacketWeight.Count
    )
    {
        double middleMs = DominantMs(packets, weight);
        double reachMs = 1.5 * BinMs;
        return new(Math.Max(0, middleMs - reachMs), middleMs + reachMs);
    }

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
        double total = RowWise.Energy(Series.Rows);
        return total > 0 ? 1 - (Enumerable.Range(0, Series.Rows.Length).Sum(SquaredError) / total) : 0;

        double SquaredError(int series)
        {
            double[] error = Vectors.Combine([Series.Rows[series], Reconstruction(series, band)], [1, -1]);
            return Math.Pow(Vectors.Length(error), 2);
        }
    }

    private static DurationBand Bin(int bin) => new(bin * BinMs, (bin + 1) * BinMs);

    private static double[] Standardized(double[] row) =>
        Stats.IsFlat(row)
            ? new double[row.Length]
            : Vectors.Scaled(Stats.Centered(row), 1 / Stats.StandardDeviation(row));

    /// <summary>The power of two that is nearest by ratio.</summary>
    private static int NearestBlockLength(double samples)
    {
        double least = Math.Clamp(samples / Math.Sqrt(2), LeastBlockSamples, MostBlockSamples);
        return (int)BitOperations.RoundUpToPowerOf2((uint)least);
    }

    private Packet[] PacketsOf(int series, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        LocalCosines cosines = NewDictionary();
        double[] padded = cosines.Padded(Series[series]);
        List<Atom> atoms =
            Search == PacketSearch.BestBasis
                ? BestBasis.Largest(cosines, padded, VarianceKept)
                : MatchingPursuit.Largest(cosines, padded, VarianceKept, cancellationToken);
        return [.. atoms.Select(Measured)];

        Packet Measured(Atom atom)
        {
            (double center, double width) = cosines.CentralPeak(atom);
            int peakSample = (int)Math.Clamp(center, 0, Series.Clock.Count - 1);
            return new(series, atom, peakSample, 1000 * width * StepS);
        }
    }
}
