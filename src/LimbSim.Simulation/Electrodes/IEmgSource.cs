namespace LimbSim.Simulation;

/// <summary>How a muscle's excitation becomes the voltage at its electrode.</summary>
internal interface IEmgSource
{
    /// <summary>Writes one muscle's raw EMG over its excitation. It is called for several muscles at once.</summary>
    /// <param name="muscle">Which muscle, for its random streams.</param>
    /// <param name="samples">The excitation, which becomes millivolts.</param>
    /// <param name="gainMv">The RMS at full excitation.</param>
    /// <param name="motion">The arm's state at every sample; null with no limb.</param>
    /// <returns>
    /// The RMS for each unit of excitation that best describes this record, which the true weights take.
    /// </returns>
    double Emit(int muscle, double[] samples, double gainMv, MotionLog? motion);
}
