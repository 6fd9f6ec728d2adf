using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// What one source says about a quantity x, in a few bins at once: the normal curve exp(pull x − precision x² / 2).
/// </summary>
internal readonly record struct Message(Vector<double> Precision, Vector<double> Pull)
{
    // All sources speak at once, so each goes only part of the way.
    private const double Damping = 0.7;

    /// <summary>
    /// The message that moves a belief as a source would whose log likelihood has this slope at its mean.
    /// </summary>
    public static Message Matching(Belief others, Vector<double> slope, Vector<double> precision) =>
        new(precision, (precision * others.Mean) + (slope * (Vector<double>.One + (others.Variance * precision))));

    public Message Towards(Message next) =>
        new(Precision + (Damping * (next.Precision - Precision)), Pull + (Damping * (next.Pull - Pull)));

    /// <summary>The slope of the curve's logarithm.</summary>
    public Vector<double> SlopeAt(Vector<double> value) => Pull - (Precision * value);
}
