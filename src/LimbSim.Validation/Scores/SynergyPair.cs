namespace LimbSim.Validation;

/// <summary>A true synergy and the estimate paired with it. <see cref="Score"/> explains the measures.</summary>
public sealed class SynergyPair
{
    internal SynergyPair(int trueIndex, string trueName, int foundIndex, string foundName)
    {
        TrueIndex = trueIndex;
        TrueName = trueName;
        FoundIndex = foundIndex;
        FoundName = foundName;
    }

    /// <summary>The synergy's index in the truth, from 0.</summary>
    public int TrueIndex { get; }

    /// <summary>Its name there.</summary>
    public string TrueName { get; }

    /// <summary>Its index in the estimate, from 0.</summary>
    public int FoundIndex { get; }

    /// <summary>Its name there.</summary>
    public string FoundName { get; }

    /// <summary>The absolute cosine between the two's weights.</summary>
    public double? WeightCosine { get; internal init; }

    /// <summary>The same as an angle, since good cosines crowd near 1.</summary>
    public double? WeightAngleDeg => WeightCosine is { } cosine ? Angle.DegreesFromCosine(cosine) : null;

    /// <summary>The cosine between the two's temporal patterns.</summary>
    public double? PatternCosine { get; internal init; }

    /// <summary>The angle between the true torque and the estimate's weights on the torques, up to 180°.</summary>
    public double? TorqueAngleDeg { get; internal init; }

    /// <summary>The squared correlation of the estimated with the true drive.</summary>
    public double? DriveR2 { get; internal init; }

    /// <summary>The squared correlation of the estimated drive with the gate.</summary>
    public double? GateR2 { get; internal init; }

    /// <summary>The linear ceiling for the drive.</summary>
    public double? DriveCeilingR2 { get; internal init; }

    /// <summary>The linear ceiling for the gate.</summary>
    public double? GateCeilingR2 { get; internal init; }
}
