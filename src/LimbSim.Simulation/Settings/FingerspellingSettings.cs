namespace LimbSim.Simulation;

/// <summary>
/// An open-loop source after Klein Breteler et al. (2007), in which the muscles burst one after another in each
/// transition between letters.
/// </summary>
public sealed record FingerspellingSettings : ISettings
{
    /// <summary>The words; each letter is one transition.</summary>
    public IReadOnlyList<string> Words { get; init; } = ["WHITE", "TIE", "ABYSS", "BAY", "VOLCANO", "COLA"];

    /// <summary>The blocks of practice.</summary>
    [Within(1, 100)]
    public int Blocks { get; init; } = 7;

    /// <summary>The trials of each word in a block.</summary>
    [Within(1, 100)]
    public int Repeats { get; init; } = 7;

    /// <summary>A transition's length in the first block.</summary>
    [Within(100, 10_000)]
    public double FirstTransitionMs { get; init; } = 850;

    /// <summary>Its length after long practice.</summary>
    [Within(100, 10_000)]
    public double PractisedTransitionMs { get; init; } = 650;

    /// <summary>The time constant of learning, in blocks.</summary>
    [Within(0.01, 1000)]
    public double PracticeBlocks { get; init; } = 1;

    /// <summary>The standard deviation of the length between transitions.</summary>
    [Within(0, 1000)]
    public double LetterSpreadMs { get; init; } = 20;

    /// <summary>The standard deviation of the length between trials.</summary>
    [Within(0, 1000)]
    public double TrialSpreadMs { get; init; } = 10;

    /// <summary>The return to rest after each word.</summary>
    [Within(50, 10_000)]
    public double ReturnMs { get; init; } = 300;

    /// <summary>The rest between words.</summary>
    [Within(50, 60_000)]
    public double PauseMs { get; init; } = 300;

    /// <summary>Each letter's static trial, before and after every block; 0 for none.</summary>
    [Within(0, 60)]
    public double HoldS { get; init; } = 2;

    /// <summary>The muscles' names; the next five lists have a value for each.</summary>
    public IReadOnlyList<string> Muscles { get; init; } = ["ED", "APB", "FPB", "ADM", "FD", "FD2", "DIT", "DIF"];

    /// <summary>When each bursts in the main synergy, as a share of the transition.</summary>
    [Within(0, 1)]
    public IReadOnlyList<double> MainPeaks { get; init; } = [0.25, 0.37, 0.47, 0.57, 0.67, 0.67, 0.77, 0.77];

    /// <summary>Those bursts' widths at half maximum, likewise.</summary>
    [Within(0.02, 1)]
    public IReadOnlyList<double> MainWidths { get; init; } = [0.25, 0.3, 0.26, 0.22, 0.2, 0.2, 0.18, 0.18];

    /// <summary>The second synergy's bursts, in heights of a main burst.</summary>
    [Within(-10, 10)]
    public IReadOnlyList<double> ReciprocalHeights { get; init; } = [0.7, 0.7, 0.7, 0, -0.7, -0.7, -0.7, -0.7];

    /// <summary>Their times, as shares of the transition.</summary>
    [Within(0, 1)]
    public IReadOnlyList<double> ReciprocalPeaks { get; init; } = [0.4, 0.4, 0.4, 0.5, 0.62, 0.62, 0.62, 0.62];

    /// <summary>Their widths at half maximum, likewise.</summary>
    [Within(0.02, 1)]
    public IReadOnlyList<double> ReciprocalWidths { get; init; } = [0.4, 0.4, 0.4, 0.3, 0.3, 0.3, 0.3, 0.3];

    /// <summary>The standard deviation of each time between seeds, likewise.</summary>
    [Within(0, 0.2)]
    public double PeakSpread { get; init; } = 0.015;

    /// <summary>Transitions use the main synergy at 1 plus or minus up to this.</summary>
    [Within(0, 1)]
    public double MainSpread { get; init; } = 0.5;

    /// <summary>The relative standard deviation of each synergy's use between trials.</summary>
    [Within(0, 1)]
    public double TrialSpread { get; init; } = 0.1;

    /// <summary>Steady excitation while spelling, in heights of a main burst.</summary>
    [Within(0, 10)]
    public double Posture { get; init; } = 0.5;

    /// <summary>The highest of the bursts that each muscle has in one transition alone, likewise.</summary>
    [Within(0, 10)]
    public double OwnHeight { get; init; } = 1.4;

    /// <summary>Their width at half maximum, as a share of the transition.</summary>
    [Within(0.02, 1)]
    public double OwnWidth { get; init; } = 0.2;

    /// <summary>The share by which they are higher in the first block.</summary>
    [Within(0, 10)]
    public double NoviceExcess { get; init; } = 0.3;

    /// <summary>The share of trials with a hesitation and the wrong letters' activity.</summary>
    [Within(0, 1)]
    public double Fumbles { get; init; } = 0.05;

    /// <summary>How long the movement lags the EMG.</summary>
    [Within(0, 200)]
    public double DelayMs { get; init; } = 36;

    /// <summary>The sampling step of the joint speed.</summary>
    [Within(1, 25)]
    public double GloveStepMs { get; init; } = 12;

    /// <summary>The joints' summed rotation in one transition.</summary>
    [Within(0.01, 1000)]
    public double TravelRad { get; init; } = 6;

    /// <summary>The standard deviation of the speed's noise.</summary>
    [Within(0, 1000)]
    public double SpeedNoiseRadPerS { get; init; } = 0.1;

    /// <summary>One electrode's gain is suddenly multiplied by this; 1 for no change.</summary>
    [Within(0.001, 1000)]
    public double GainStep { get; init; } = 0.15;

    /// <summary>When, as a share of the trials in which words are spelled.</summary>
    [Within(0, 1)]
    public double GainStepAt { get; init; } = 0.6;
}
