using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// The 3 × 3 normal equations of a Gauss-Newton step in a bump's height, centre and width. Add every sample, call
/// <see cref="EliminateAllButWidth"/> once, and then <see cref="StepGiven"/>. All of it is inlined, so that the nine
/// sums stay in registers.
/// </summary>
internal struct BumpEquations
{
    // Weighted sums of the products of two of the model's slopes.
    private double heightHeight;
    private double heightCenter;
    private double heightWidth;
    private double centerCenter;
    private double centerWidth;
    private double widthWidth;

    // Weighted sums of a slope times the residual.
    private double heightPull;
    private double centerPull;
    private double widthPull;

    /// <summary>Starts from what a prior on the width adds to the equations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BumpEquations(double widthCurvature, double widthPull)
    {
        widthWidth = widthCurvature;
        this.widthPull = widthPull;
    }

    /// <summary>Adds one sample: the model's slope by each parameter there, the residual, and its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double byHeight, double byCenter, double byWidth, double residual, double precision = 1)
    {
        heightHeight += precision * byHeight * byHeight;
        heightCenter += precision * byHeight * byCenter;
        heightWidth += precision * byHeight * byWidth;
        centerCenter += precision * byCenter * byCenter;
        centerWidth += precision * byCenter * byWidth;
        widthWidth += precision * byWidth * byWidth;

        double weightedResidual = precision * residual;
        heightPull += byHeight * weightedResidual;
        centerPull += byCenter * weightedResidual;
        widthPull += byWidth * weightedResidual;
    }

    /// <summary>
    /// Gaussian elimination of the height and then the centre. The best step in width is the pull over the curvature.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Pull, double Curvature) EliminateAllButWidth()
    {
        centerCenter -= heightCenter * heightCenter / heightHeight;
        centerWidth -= heightCenter * heightWidth / heightHeight;
        centerPull -= heightCenter * heightPull / heightHeight;
        widthWidth -= heightWidth * heightWidth / heightHeight;
        widthPull -= heightWidth * heightPull / heightHeight;

        widthWidth -= centerWidth * centerWidth / centerCenter;
        widthPull -= centerWidth * centerPull / centerCenter;
        return (widthPull, widthWidth);
    }

    /// <summary>Back substitution: the best steps in centre and height to go with this one in width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly BumpStep StepGiven(double widthStep)
    {
        double centerStep = (centerPull - (centerWidth * widthStep)) / centerCenter;
        double heightStep = (heightPull - (heightCenter * centerStep) - (heightWidth * widthStep)) / heightHeight;
        return new(heightStep, centerStep, widthStep);
    }
}
