namespace LimbSim.Analysis;

/// <summary>
/// A way to find synergies in envelopes. Implement it to put a method of your own through the same rank rules and
/// scores.
/// </summary>
public interface IExtractionMethod
{
    /// <summary>The name under which its results appear.</summary>
    string Name { get; }

    /// <summary>Finds <paramref name="rank"/> synergies. The same input gives the same result.</summary>
    /// <exception cref="InputException">The method cannot use these envelopes or this rank.</exception>
    Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default);
}

/// <summary>A method that can say, for a Methods paragraph, what it does with its present settings.</summary>
internal interface IDescribedMethod : IExtractionMethod
{
    string Description { get; }
}

/// <summary>
/// A method whose fit at each rank is that of the leading components of one decomposition, so that it need only run
/// once.
/// </summary>
internal interface INestedMethod : IExtractionMethod
{
    Components Decompose(Envelopes envelopes, CancellationToken cancellationToken);
}

/// <summary>
/// A method with a quicker form that finds the quality of the fit well enough for a rank rule, if not the synergies.
/// </summary>
internal interface IRoughMethod : IExtractionMethod
{
    /// <summary>The quicker form, with no more than <paramref name="mostStarts"/> random starts.</summary>
    IExtractionMethod Rough(int mostStarts = int.MaxValue);
}

/// <summary>A method whose model has a second size beside the rank, which it can choose for itself.</summary>
internal interface ISelfSizingMethod : IExtractionMethod
{
    /// <summary>The method with that size settled, so that later fits to parts of the data keep it.</summary>
    IExtractionMethod SizedFor(Envelopes envelopes, int rank, CancellationToken cancellationToken);
}

/// <summary>A method that declares the shape of its model.</summary>
internal interface IShapedMethod : IExtractionMethod
{
    ModelShape Shape { get; }
}
