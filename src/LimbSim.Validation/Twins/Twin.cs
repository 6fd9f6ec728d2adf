namespace LimbSim.Validation;

/// <summary>How far a result on real data can be trusted, judged on simulated recordings that resemble it.</summary>
public sealed class Twin
{
    internal const int UsualReplicates = 40;
    internal const int UsualResamples = 200;
    internal const int LeastRuns = 2;
    internal const int MostRuns = 10_000;

    /// <summary>A change helps if it leaves less than this share of the error.</summary>
    private const double HelpfulShare = 0.8;

    internal Twin(StoredResult result, int replicates, int resamples, long seed, Job job)
    {
        Result = result;
        Scenario = TwinBuilder.Of(result, seed, job);
        Trials = new(result, Scenario, replicates, job, TwinTrials.RivalsOf(result));
        Bootstrap = BlockBootstrap.Of(result, resamples, seed, job);
        BootstrapBlocks = Episodes.Of(result.Envelopes).Length;
        Resemblance = new(result, TwinBuilder.Condition(Scenario, job), job);
        Synergies = Reliability.OfSynergies(result.Synergies.Names, Trials.Errors, Bootstrap);
        Muscles = Reliability.OfMuscles(result.Envelopes.Data.Channels, Trials.Errors, Bootstrap);
        RecordedWeights = Bootstrap.Intervals(asFactorised: false);
        FactorisedWeights = Bootstrap.Intervals(asFactorised: true);
        var checks = new TwinChecks(
            ExpectedAngleDeg,
            BootstrapAngleDeg,
            Trials.DistanceDeg,
            Resemblance.Real.R2,
            Resemblance.Twin.R2,
            BootstrapBlocks,
            Trials.Halves
        );
        Warnings = [.. TwinWarnings.Of(checks)];
    }

    /// <summary>The scenario that resembles the result. Replicate n, from 0, has its seed plus n.</summary>
    public Scenario Scenario { get; }

    /// <summary>
    /// The mean angle between the true weights and those that the analysis finds, over the replicates.
    /// </summary>
    public double ExpectedAngleDeg => Trials.ExpectedAngleDeg;

    /// <summary>The range of that angle that holds 95% of the replicates.</summary>
    public (double Low, double High) IntervalDeg => (Trials.Errors.AngleDeg.Low, Trials.Errors.AngleDeg.High);

    /// <summary>The mean angle by which the weights move when the real envelopes are resampled.</summary>
    public double BootstrapAngleDeg => Bootstrap.AngleDeg.Value;

    /// <summary>
    /// The share of replicates in which the result's rank rule, or else <c>auto</c>, finds the true rank.
    /// </summary>
    public double RankRightChance => Trials.RankRightChance;

    /// <summary>
    /// The mean angle between the weights of the record's first and second halves, as the twin predicts it and as it
    /// really is. Null if the record cannot be halved.
    /// </summary>
    public (double Predicted, double Real)? HalvesAngleDeg =>
        Trials.Halves is { } halves ? (halves.PredictedDeg.Value, halves.RealDeg) : null;

    /// <summary>The synergies whose mean angle passes 15°, in the twin or under resampling.</summary>
    public IReadOnlyList<string> UnreliableSynergies => Reliability.NamesOfUnreliable(Synergies);

    /// <summary>The muscles with a weight whose error passes 0.15, as factorised and at unit length.</summary>
    public IReadOnlyList<string> UnreliableMuscles => Reliability.NamesOfUnreliable(Muscles);

    /// <summary>Reasons to doubt these figures.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal StoredResult Result { get; }

    internal TwinTrials Trials { get; }

    /// <summary>Null if the record is too short to halve.</summary>
    internal RecordLengths? Lengths => Trials.Lengths;

    internal WeightErrors Bootstrap { get; }

    internal int BootstrapBlocks { get; }

    internal Resemblance Resemblance { get; }

    internal Reliability[] Synergies { get; }

    internal Reliability[] Muscles { get; }

    /// <summary>
    /// The result's weights in the recording's own scale, by synergy and muscle, with the bootstrap's intervals.
    /// </summary>
    internal Bracket[][] RecordedWeights { get; }

    /// <summary>Likewise, as factorised.</summary>
    internal Bracket[][] FactorisedWeights { get; }

    internal bool? LongerHelps => Lengths is null ? null : Helps(Lengths.FourfoldDeg, ExpectedAngleDeg);

    internal MethodError? BetterMethod
    {
        get
        {
            MethodError best = Trials.Methods.MinBy(method => method.AngleDeg)!;
            return Helps(best.AngleDeg, Trials.Methods[0].AngleDeg) ? best : null;
        }
    }

    /// <summary>Builds the twin of a result, and runs the result's analysis on replicates of it.</summary>
    /// <param name="result">Of synchronous synergies in muscles' amplitudes.</param>
    /// <param name="replicates">The simulated recordings to analyse, from 2 to 10,000.</param>
    /// <param name="resamples">The bootstrap's draws from the real envelopes, from 2 to 10,000.</param>
    /// <param name="seed">Fixes every random stream.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InputException">A result of this kind has no twin.</exception>
    /// <exception cref="RunFailedException">Some muscles would be silent in the twin.</exception>
    public static Twin Of(
        AnalysisResult result,
        int replicates = UsualReplicates,
        int resamples = UsualResamples,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        CheckCounts(replicates, resamples, seed);
        return new(StoredResult.Of(result), replicates, resamples, seed, Job.InScope(cancellationToken));
    }

    /// <summary>As <see cref="Of"/>, for a folder that <c>limbsim analyze</c> wrote.</summary>
    /// <exception cref="InputException">The folder cannot be read, or its result has no twin.</exception>
    public static Twin OfFolder(
        string folder,
        int replicates = UsualReplicates,
        int resamples = UsualResamples,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        CheckCounts(replicates, resamples, seed);
        return new(StoredResult.Read(folder), replicates, resamples, seed, Job.InScope(cancellationToken));
    }

    /// <summary>
    /// Writes <c>twin.json</c>, <c>scenario.toml</c> and <c>weight_intervals.csv</c> into a folder, over any files of
    /// those names.
    /// </summary>
    public void Save(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        TwinFolder.Write(folder, this);
    }

    internal static bool Helps(double afterDeg, double beforeDeg) => afterDeg < HelpfulShare * beforeDeg;

    private static void CheckCounts(int replicates, int resamples, long seed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(replicates, LeastRuns);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(replicates, MostRuns);
        ArgumentOutOfRangeException.ThrowIfLessThan(resamples, LeastRuns);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(resamples, MostRuns);
        ArgumentOutOfRangeException.ThrowIfNegative(seed);
    }
}
