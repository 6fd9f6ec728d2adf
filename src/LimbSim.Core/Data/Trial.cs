namespace LimbSim.Core;

/// <summary>One repetition of a task: a reach, a stride or a transition between postures.</summary>
/// <param name="StartS">When it starts, on the recording's clock.</param>
/// <param name="EndS">When it ends; the sample at this time belongs to what follows.</param>
/// <param name="Task">What was done.</param>
/// <param name="Condition">Under what circumstances, such as a posture or a block of practice.</param>
public sealed record Trial(double StartS, double EndS, string Task = "", string Condition = "");
