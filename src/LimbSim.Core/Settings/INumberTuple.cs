namespace LimbSim.Core;

/// <summary>Marks a value made of several numbers, each subject to its property's range.</summary>
internal interface INumberTuple
{
    double[] Numbers { get; }
}
