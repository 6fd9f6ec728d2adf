namespace LimbSim.Analysis;

/// <summary>
/// Mixed-matrix factorisation (Scano et al. 2022): NMF in which some channels, such as torques or accelerations, may
/// have weights of either sign. Each synergy then says what it does as well as which muscles it uses.
/// </summary>
public sealed record MixedMatrix : IExtractionMethod, IDescribedMethod, IRoughMethod, IShapedMethod
{
    /// <inheritdoc/>
    public string Name => "mixed-matrix";

    /// <summary>The channels whose weights may be negative. With none, this is NMF.</summary>
    public IReadOnlyList<string> SignedChannels { get; init; } = [];

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 10;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    ModelShape IShapedMethod.Shape => new WithSignedChannels();

    string IDescribedMethod.Description =>
        Invariant(
            $"mixed-matrix factorisation (least squares, with non-negative drives and muscle weights, and a small ridge "
                + $"on the signed weights; the best of {Wording.Count(Restarts, "random start")}, seed {Seed})"
        );

    private bool IsRough { get; init; }

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        RankRange.Check(envelopes, rank);
        Recording data = envelopes.Data;
        int[] signed =
            SignedChannels.Count == 0 ? [] : NameMatch.IndicesOf(SignedChannels, data.Channels, data.Source, "channel");
        bool[] isSigned = [.. data.Channels.Select((_, channel) => signed.Contains(channel))];
        CheckMuscles(data, isSigned);

        var solver = new Nmf
        {
            Restarts = Restarts,
            Seed = Seed,
            IsSignedRow = isSigned,
        };
        return new(envelopes, (IsRough ? solver.Roughly() : solver).Solve(data.Rows, rank, cancellationToken));
    }

    IExtractionMethod IRoughMethod.Rough(int mostStarts) =>
        this with
        {
            Restarts = Math.Min(Restarts, mostStarts),
            IsRough = true,
        };

    internal static MixedMatrix From(AnalysisSettings settings, long seed)
    {
        var method = new MixedMatrix { Seed = seed, SignedChannels = settings.Signed ?? [] };
        return method with { Restarts = settings.Restarts ?? method.Restarts };
    }

    private static void CheckMuscles(Recording data, bool[] isSigned)
    {
        string[] negative =
        [
            .. data.Channels.Where((_, channel) => !isSigned[channel] && data.Rows[channel].Min() < 0),
        ];
        if (negative.Length > 0)
        {
            throw InputException.At(
                data.Source,
                $"mixed-matrix takes every channel that is not signed for a muscle's amplitude, and these go below zero: "
                    + $"{Wording.List(negative)}. Add them to --signed, leave them out with --channels, "
                    + $"or condition raw EMG with --recipe auto."
            );
        }
    }

    private sealed class WithSignedChannels : ModelShape.SynchronousShape
    {
        public override bool TakesSignedChannels => true;
    }
}
