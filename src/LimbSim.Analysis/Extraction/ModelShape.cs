namespace LimbSim.Analysis;

/// <summary>The form of the synergies that a method fits. Callers ask this, and never which method they have.</summary>
internal abstract class ModelShape
{
    /// <summary>A synergy is one weight for each muscle, times a drive.</summary>
    public static ModelShape Synchronous { get; } = new SynchronousShape();

    /// <summary>Whether weights and drives are the whole model, so that it can be fitted to any samples.</summary>
    public abstract bool IsSynchronous { get; }

    /// <summary>Whether the rank counts fixed groups of muscles, as most rank rules do.</summary>
    public virtual bool GroupsMuscles => IsSynchronous;

    /// <summary>Whether the model has room for channels that are not muscles.</summary>
    public virtual bool TakesSignedChannels => false;

    /// <summary>Whether <see cref="Predict"/> can be called.</summary>
    public virtual bool CanPredict => true;

    /// <summary>A method that declares no shape is synchronous.</summary>
    public static ModelShape Of(IExtractionMethod method) => (method as IShapedMethod)?.Shape ?? Synchronous;

    /// <summary>The most synergies that these envelopes have room for.</summary>
    public abstract int MostRank(Envelopes envelopes);

    /// <summary>Refuses envelopes on which no rule can choose a rank for this shape.</summary>
    public virtual void CheckForRule(Envelopes envelopes, string methodName) { }

    /// <summary>Each channel of <paramref name="heldOut"/>, as a fit to other data predicts it from the rest.</summary>
    public virtual double[][] Predict(
        Extraction fit,
        Envelopes fitted,
        Envelopes heldOut,
        CancellationToken cancellationToken
    ) => LinearPrediction.Of(fit, fitted.Data.Rows, heldOut.Data.Rows);

    internal class SynchronousShape : ModelShape
    {
        public override bool IsSynchronous => true;

        public override int MostRank(Envelopes envelopes) => Math.Min(envelopes.MuscleCount, envelopes.SampleCount);
    }
}
