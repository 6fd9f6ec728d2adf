namespace LimbSim.Analysis;

/// <summary>A session of fingerspelling, cut into words.</summary>
/// <param name="Source">Where it came from, for messages.</param>
/// <param name="Asked">Every trial of a word.</param>
/// <param name="Spelled">Those that show a transition for each letter.</param>
/// <param name="GainSteps">The changes of gain that were corrected.</param>
internal sealed record SpelledSession(string Source, Trial[] Asked, SpelledWord[] Spelled, GainStep[] GainSteps);
