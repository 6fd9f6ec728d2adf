namespace LimbSim.Core;

/// <summary>
/// Designs second-order notches, as scipy.signal.iirnotch does. The width is that between one pass's 3 dB points.
/// </summary>
internal static class Notch
{
    public static SectionFilter At(IEnumerable<double> frequenciesHz, double widthHz, double rateHz)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(widthHz);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(widthHz, rateHz / 2);
        double gain = 1 / (1 + Math.Tan(Math.PI * widthHz / rateHz));
        var sections = new List<Section>();
        foreach (double frequencyHz in frequenciesHz)
        {
            double middle = -2 * gain * Math.Cos(2 * Math.PI * frequencyHz / rateHz);
            sections.Add(new(gain, middle, gain, middle, (2 * gain) - 1));
        }

        // The poles decay at π times the width.
        return new([.. sections], 2 * sections.Count, SectionFilter.SamplesToSettle(Math.PI * widthHz, rateHz));
    }
}
