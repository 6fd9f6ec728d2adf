namespace LimbSim.Validation;

/// <summary>
/// How close an estimate is to the truth. Order, scale and sign are forgiven. Means are over the pairs, and the
/// synergies left unpaired are listed beside them. What cannot be computed is null.
/// </summary>
public sealed class Score
{
    internal Score() { }

    /// <summary>The true number of synergies.</summary>
    public int RankTrue { get; internal init; }

    /// <summary>The estimated number.</summary>
    public int RankFound { get; internal init; }

    /// <summary>
    /// Each true synergy with its estimate, paired one to one for the largest total cosine of patterns or else weights,
    /// or r² if there are neither.
    /// </summary>
    public IReadOnlyList<SynergyPair> Pairs { get; internal init; } = [];

    /// <summary>The true synergies that have no estimate.</summary>
    public IReadOnlyList<string> Missed { get; internal init; } = [];

    /// <summary>The estimates that have no true synergy.</summary>
    public IReadOnlyList<string> Spurious { get; internal init; } = [];

    /// <summary>
    /// The whole estimate in one number: 0 at chance and 1 for the truth, with missed and spurious synergies counted
    /// against it, so that finding 4 of 6 perfectly gives 0.67. It rests on patterns, or else weights, or else series.
    /// It is negative below chance, down to -1, and null if chance is all but perfect.
    /// </summary>
    public double? Recovery { get; internal init; }

    /// <summary>The mean cosine between true and estimated weights.</summary>
    public double? WeightCosine => Pairs.Average(pair => pair.WeightCosine);

    /// <summary>The worst pair's cosine.</summary>
    public double? WeightCosineMin => Pairs.Min(pair => pair.WeightCosine);

    /// <summary>The mean angle between true and estimated weights.</summary>
    public double? WeightAngleDeg => Pairs.Average(pair => pair.WeightAngleDeg);

    /// <summary>
    /// The mean cosine that the estimate would score with each synergy's weights dealt to muscles at random.
    /// </summary>
    public double? ChanceCosine { get; internal init; }

    /// <summary>The angles between the true and the estimated subspace, smallest first.</summary>
    public IReadOnlyList<double>? PrincipalAnglesDeg { get; internal init; }

    /// <summary>The mean squared correlation of estimated with true drives.</summary>
    public double? DriveR2 => Pairs.Average(pair => pair.DriveR2);

    /// <summary>The mean squared correlation of estimated drives with the commanded gates.</summary>
    public double? GateR2 => Pairs.Average(pair => pair.GateR2);

    /// <summary>
    /// The mean r² of the best linear read-out of each true drive from the conditioned data. No linear method can do
    /// better.
    /// </summary>
    public double? DriveCeilingR2 => Pairs.Average(pair => pair.DriveCeilingR2);

    /// <summary>The same for the gates.</summary>
    public double? GateCeilingR2 => Pairs.Average(pair => pair.GateCeilingR2);

    /// <summary>The share of the true record that the estimated drives cover.</summary>
    public double? TimeCoverage { get; internal init; }

    /// <summary>The median realised width of the true bursts.</summary>
    public double? FwhmTrueMs { get; internal init; }

    /// <summary>The median width of the estimated bursts.</summary>
    public double? FwhmFoundMs { get; internal init; }

    /// <summary>The estimated width less the true one.</summary>
    public double? FwhmErrorMs => FwhmFoundMs - FwhmTrueMs;

    /// <summary>The share of estimated bursts that lie within 50 ms of a true burst of the paired synergy.</summary>
    public double? BurstPrecision { get; internal init; }

    /// <summary>The share of true bursts that were so found.</summary>
    public double? BurstRecall { get; internal init; }

    /// <summary>
    /// The mean cosine between true and estimated temporal patterns. A synchronous synergy is given the time course
    /// that suits it best. Time-varying synergies are compared at their best lag.
    /// </summary>
    public double? PatternCosine => Pairs.Average(pair => pair.PatternCosine);

    /// <summary>The same for an estimate whose waveforms are dealt to muscles at random.</summary>
    public double? PatternChanceCosine { get; internal init; }

    /// <summary>The largest principal angle between the subspaces of the true and the estimated patterns.</summary>
    public double? PatternAngleDeg { get; internal init; }

    /// <summary>
    /// How well the order of the muscles' bursts in the first true pattern was found: 1 if wholly, 0 for no order, and
    /// -1 if reversed.
    /// </summary>
    public double? BurstOrder { get; internal init; }

    /// <summary>The mean error in those bursts' times, as a percentage of the movement.</summary>
    public double? BurstTimeErrorPercent { get; internal init; }

    /// <summary>For the space-by-time model, the mean cosine between true and estimated temporal modules.</summary>
    public double? TemporalCosine { get; internal init; }

    /// <summary>The same with each estimated module turned round the trial by a random time.</summary>
    public double? TemporalChanceCosine { get; internal init; }

    /// <summary>The true number of temporal modules.</summary>
    public int? TemporalRankTrue { get; internal init; }

    /// <summary>The estimated number.</summary>
    public int? TemporalRankFound { get; internal init; }

    /// <summary>
    /// For an estimate with weights on the arm's torques, the mean angle between those and each synergy's true torque.
    /// Chance is 90°.
    /// </summary>
    public double? TorqueAngleDeg => Pairs.Average(pair => pair.TorqueAngleDeg);

    /// <summary>The analysis's own <see cref="AnalysisResult.HeldOutR2"/>, which owes nothing to the truth.</summary>
    internal double? HeldOutR2 { get; set; }

    /// <summary>In a study, that less the best of the other methods' on the same data.</summary>
    internal double? HeldOutLead { get; set; }

    /// <summary>Anything that limits what the score means.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>
    /// Scores an estimate. Muscles are matched by name, and drives are compared at the estimate's own times.
    /// </summary>
    /// <param name="estimate">What an analysis found.</param>
    /// <param name="truth">What the simulation did.</param>
    /// <param name="conditioned">The data that the analysis factorised, from which the linear ceilings come.</param>
    /// <exception cref="InputException">The two have other muscles, or nothing in common to compare.</exception>
    public static Score Of(SynergySet estimate, SynergySet truth, Recording? conditioned = null)
    {
        ArgumentNullException.ThrowIfNull(estimate);
        ArgumentNullException.ThrowIfNull(truth);
        return Scorer.Run(estimate, truth, conditioned, allowsFewerMuscles: false);
    }
}
