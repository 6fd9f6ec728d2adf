using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// Each muscle is weights × drives + baseline + activity of its own, under noise that grows with that sum. The drives
/// are integrated out by expectation propagation, in which every muscle meets drives that were estimated without it.
/// So what a muscle has alone cannot pull a synergy towards it. The derivation is in docs/pulse.md.
/// </summary>
internal sealed class OwnActivityModel
{
    // The number of bins must be a multiple of this, which any processor's vectors divide.
    private const int BinMultiple = 8;

    // A muscle that seemed free of noise would become its synergy's drive.
    private const double LeastShareOfMedianDispersion = 0.3;

    private readonly double[][] rows;
    private readonly DriveLaw[] driveLaws;
    private readonly MuscleLaw[] muscleLaws;
    private readonly MuscleRegression[] regressions;

    // For each vector of bins, a message from each drive's law, and one from each muscle.
    private readonly Message[][] driveMessages;
    private readonly Message[][] muscleMessages;

    private readonly JointBelief joint;

    // The drives as the other muscles give them, and their covariances with the muscle in hand; then the baseline's.
    private readonly Vector<double>[] heldOutDrives;
    private readonly Vector<double>[] covariances;

    /// <summary>The rows, and the drives that these weights imply, have root mean squares near 1.</summary>
    public OwnActivityModel(double[][] rows, double[][] weights, double[] baselines)
    {
        this.rows = rows;
        driveLaws = [.. weights.Select(_ => new DriveLaw())];
        muscleLaws = [.. rows.Select(_ => new MuscleLaw())];
        regressions = [.. Vectors.Transpose(weights).Zip(baselines, (own, level) => new MuscleRegression(own, level))];

        int[] firstBins = [.. Enumerable.Range(0, rows[0].Length).Where(bin => bin % Vector<double>.Count == 0)];
        driveMessages = [.. firstBins.Select(_ => Enumerable.Repeat(DriveLaw.Vague, weights.Length).ToArray())];
        muscleMessages = [.. firstBins.Select(FirstMuscleMessages)];

        joint = new(weights.Length);
        heldOutDrives = [.. Enumerable.Repeat(Vector<double>.One, weights.Length + 1)];
        covariances = new Vector<double>[weights.Length + 1];
        Drives = RowWise.Zeros(weights.Length, rows[0].Length);
        HeldOutErrors = RowWise.Zeros(rows.Length, rows[0].Length);
    }

    /// <summary>One array a synergy.</summary>
    public double[][] Weights => Vectors.Transpose([.. regressions.Select(muscle => muscle.Weights.ToArray())]);

    public double[] Baselines => [.. regressions.Select(muscle => muscle.Baseline)];

    /// <summary>Each drive's expected value in each bin.</summary>
    public double[][] Drives { get; }

    /// <summary>Each muscle's errors when it is predicted from the others, weighted as the fit weighs them.</summary>
    public double[][] HeldOutErrors { get; }

    /// <summary>The log likelihood of each muscle given the others, summed, at the last inference.</summary>
    public double HeldOutScore { get; private set; }

    /// <summary>The share of a muscle's mean square that is activity of its own, on average.</summary>
    public double OwnPower => muscleLaws.Average(law => law.OwnPower);

    /// <summary>These bins, with the first few used twice, to make a number that the model can take.</summary>
    public static int[] Padded(int[] bins)
    {
        int multiples = ((bins.Length - 1) / BinMultiple) + 1;
        return [.. Enumerable.Range(0, multiples * BinMultiple).Select(i => bins[i % bins.Length])];
    }

    /// <summary>Improves the beliefs about the drives in every bin, and then the laws.</summary>
    public void Infer()
    {
        HeldOutScore = 0;
        foreach (MuscleRegression regression in regressions)
        {
            regression.Clear();
        }

        for (int block = 0; block < driveMessages.Length; block++)
        {
            InferBlock(block);
        }

        LearnLaws();
    }

    /// <summary>Improves the weights and baselines from the last inference.</summary>
    public void FitMuscles()
    {
        foreach (MuscleRegression regression in regressions)
        {
            regression.Step();
        }
    }

    /// <summary>The mean square of the synergies' errors of angle, in rad², if the bins were independent.</summary>
    public double AngleVariance()
    {
        double[][] variances = Vectors.Transpose([.. regressions.Select(muscle => muscle.WeightVariances())]);
        return variances.Zip(Weights, (variance, weights) => variance.Sum() / Vectors.Dot(weights, weights)).Average();
    }

    private Message[] FirstMuscleMessages(int firstBin) =>
        [.. rows.Select(row => MuscleLaw.Vague(new Vector<double>(row, firstBin)))];

    private void InferBlock(int block)
    {
        int firstBin = block * Vector<double>.Count;
        Message[] fromLaws = driveMessages[block];
        Message[] fromMuscles = muscleMessages[block];
        joint.Begin(fromLaws);
        for (int muscle = 0; muscle < rows.Length; muscle++)
        {
            joint.Add(fromMuscles[muscle], regressions[muscle].Weights, regressions[muscle].Baseline);
        }

        joint.Solve();
        for (int drive = 0; drive < fromLaws.Length; drive++)
        {
            Belief belief = joint.OfDrive(drive);
            belief.Mean.CopyTo(Drives[drive], firstBin);
            fromLaws[drive] = fromLaws[drive].Towards(driveLaws[drive].Answer(belief.Without(fromLaws[drive])));
        }

        for (int muscle = 0; muscle < rows.Length; muscle++)
        {
            fromMuscles[muscle] = HoldOut(muscle, firstBin, fromMuscles[muscle]);
        }
    }

    /// <summary>Predicts a muscle from the others, notes its error, and returns its next message.</summary>
    private Message HoldOut(int muscle, int firstBin, Message message)
    {
        MuscleRegression regression = regressions[muscle];
        Belief activity = joint.OfSum(regression.Weights, regression.Baseline, covariances);
        Vector<double> widening = activity.WideningWithout(message);
        Vector<double> ownPull = message.SlopeAt(activity.Mean);
        for (int drive = 0; drive < driveLaws.Length; drive++)
        {
            covariances[drive] *= widening;
            heldOutDrives[drive] = joint.Means[drive] - (covariances[drive] * ownPull);
        }

        Belief fromOthers = activity.Without(message);
        Surprise surprise = muscleLaws[muscle].Weigh(new(rows[muscle], firstBin), fromOthers);
        HeldOutScore += Vector.Sum(Vector.Log(muscleLaws[muscle].Density));
        surprise.Slope.CopyTo(HeldOutErrors[muscle], firstBin);
        regression.Note(surprise, heldOutDrives, covariances);
        return message.Towards(MuscleLaw.Answer(fromOthers, surprise));
    }

    private void LearnLaws()
    {
        foreach (DriveLaw law in driveLaws)
        {
            law.Learn();
        }

        foreach (MuscleLaw law in muscleLaws)
        {
            law.Learn();
        }

        double least = LeastShareOfMedianDispersion * Stats.Median([.. muscleLaws.Select(law => law.Dispersion)]);
        foreach (MuscleLaw law in muscleLaws)
        {
            law.Dispersion = Math.Max(least, law.Dispersion);
        }
    }
}
