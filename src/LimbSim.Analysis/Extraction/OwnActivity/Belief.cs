using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>A normal distribution for one quantity, in a few bins at once.</summary>
internal readonly record struct Belief(Vector<double> Mean, Vector<double> Variance)
{
    private const double LeastShareFromOthers = 1e-9;

    /// <summary>The factor by which the variance grows if one of the messages behind it is taken away.</summary>
    public Vector<double> WideningWithout(Message message)
    {
        Vector<double> shareFromOthers = Vector<double>.One - (message.Precision * Variance);
        return Vector<double>.One / Vector.MaxNative(shareFromOthers, Vector.Create(LeastShareFromOthers));
    }

    /// <summary>What would be believed without one of the messages behind it.</summary>
    public Belief Without(Message message)
    {
        Vector<double> variance = Variance * WideningWithout(message);
        return new(Mean - (variance * message.SlopeAt(Mean)), variance);
    }

    /// <summary>The precision of a source whose log likelihood, blurred by this belief, has this curvature.</summary>
    public Vector<double> PrecisionFor(Vector<double> curvature) =>
        curvature / Vector.MaxNative(Vector<double>.One - (Variance * curvature), Vector.Create(LeastShareFromOthers));
}
