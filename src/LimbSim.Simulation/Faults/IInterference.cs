namespace LimbSim.Simulation;

/// <summary>A signal that is no EMG, and adds to it.</summary>
internal interface IInterference
{
    /// <summary>
    /// Writes what a muscle's electrode picks up, at any size, and returns its RMS as a share of the channel's.
    /// </summary>
    double Write(int muscle, Span<double> wave);
}
