namespace LimbSim.Analysis;

/// <summary>The form of the synergies that a method fits. Callers ask this, and never which method they have.</summary>
internal abstract class ModelShape
{
    /// <summary>A synergy is one weight for each muscle, times a drive.</summary>
    public static ModelShape Synchronous { get; } = new SynchronousShape();

    /// <summary>Whether weights and drives are the model itself, and not only the nearest thing to it.</summary>
    public abstract bool IsSynchronous { get; }

    /// <summary>The most synergies that these envelopes have room for.</summary>
    public abstract int MostRank(Envelopes envelopes);

    /// <summary>Refuses envelopes on which no rule can choose a rank for this shape.</summary>
    public virtual void CheckForRule(Envelopes envelopes, string methodName) { }

    /// <summary>A method that declares no shape is synchronous.</summary>
    public static ModelShape Of(IExtractionMethod method) => (method as IShapedMethod)?.Shape ?? Synchronous;

    private sealed class SynchronousShape : ModelShape
    {
        public override bool IsSynchronous => true;

        public override int MostRank(Envelopes envelopes) => Math.Min(envelopes.MuscleCount, envelopes.SampleCount);
    }
}
