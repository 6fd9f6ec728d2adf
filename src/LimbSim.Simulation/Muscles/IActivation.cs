using System.Numerics;

namespace LimbSim.Simulation;

/// <summary>A vector of muscles' activations at the four stages of an RK4 step.</summary>
internal readonly record struct StageActivations(
    Vector<double> First,
    Vector<double> Second,
    Vector<double> Third,
    Vector<double> Fourth
);

/// <summary>
/// How excitation becomes activation. With excitation held over a step, activation does not depend on the arm, so its
/// RK4 stages are taken first and handed to the arm's: together they are RK4 on the whole system.
/// </summary>
internal interface IActivation
{
    /// <summary>
    /// Advances every muscle by a step. The result has a muscle to a lane, and is good until the next step.
    /// </summary>
    StageActivations[] Step(ReadOnlySpan<double> excitation, double stepS);
}
