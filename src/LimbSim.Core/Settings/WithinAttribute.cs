namespace LimbSim.Core;

/// <summary>The values that a numeric setting, or each number in it, may take.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class WithinAttribute(double least, double most) : Attribute
{
    public double Least => least;

    public double Most => most;
}
