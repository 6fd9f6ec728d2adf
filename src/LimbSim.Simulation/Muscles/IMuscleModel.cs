namespace LimbSim.Simulation;

/// <summary>How excitation becomes force, and moves the arm.</summary>
internal interface IMuscleModel
{
    /// <summary>
    /// Advances the muscles and the arm together by one step, with the excitation held. Allocates nothing.
    /// </summary>
    /// <returns>The arm's next state, and the muscles' torque at the start of the step.</returns>
    (ArmState Next, JointPair TorqueNm) Step(Arm arm, ArmState state, ReadOnlySpan<double> excitation, double stepS);
}
