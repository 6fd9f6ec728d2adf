namespace LimbSim.Simulation;

/// <summary>The muscles and their motoneurons. Excitation and activation run from 0 to 1.</summary>
public sealed record MuscleSettings : ISettings
{
    /// <summary>The number of muscles: a preset of 6, 7, 10, 12 or 16 on the arm, or any number in open loop.</summary>
    [Within(1, 1024)]
    public int Count { get; init; } = 10;

    /// <summary>Muscles to use in place of a preset.</summary>
    public IReadOnlyList<Muscle>? Custom { get; init; }

    /// <summary>Multiplies every muscle's maximum force.</summary>
    [Within(1e-6, 1000)]
    public double ForceScale { get; init; } = 1;

    /// <summary>Activation rises with this time constant times (0.5 + 1.5 × activation).</summary>
    [Within(0.1, 10_000)]
    public double ActivationMs { get; init; } = 15;

    /// <summary>Activation falls with this time constant divided by (0.5 + 1.5 × activation).</summary>
    [Within(0.1, 10_000)]
    public double DeactivationMs { get; init; } = 50;

    /// <summary>Constant excitation added to every muscle.</summary>
    [Within(0, 1)]
    public double Tonic { get; init; }

    /// <summary>Excitation for each metre a second at which a muscle lengthened, one feedback delay ago.</summary>
    [Within(0, 1000)]
    public double StretchReflexSPerM { get; init; }

    /// <summary>The input that motoneurons need before they fire; it is taken off the excitation.</summary>
    [Within(0, 1)]
    public double Threshold { get; init; }

    /// <summary>The highest excitation.</summary>
    [Within(1e-6, 1)]
    public double Saturation { get; init; } = 1;

    /// <summary>How activation becomes force.</summary>
    public MuscleModel Model { get; init; } = MuscleModel.Linear;

    /// <summary>Excitation for each metre by which a muscle was longer than at rest, one feedback delay ago.</summary>
    [Within(0, 1000)]
    public double LengthReflexPerM { get; init; }

    /// <summary>The standard deviation of the logarithm of a factor on each muscle's gain, for either reflex.</summary>
    [Within(0, 3)]
    public double ReflexSpread { get; init; }

    internal bool HasReflex => StretchReflexSPerM > 0 || LengthReflexPerM > 0;
}

/// <summary>How activation becomes force.</summary>
public enum MuscleModel
{
    /// <summary>Force is activation times the maximum force, at any length and speed.</summary>
    Linear,

    /// <summary>Force depends on the fibre's length and speed, and has a passive part. The tendon is rigid.</summary>
    Hill,
}
