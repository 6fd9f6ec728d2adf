namespace LimbSim.Cli;

/// <summary>Standard output and error, and whether a person is watching each.</summary>
internal sealed record Streams(
    TextWriter Output,
    TextWriter Error,
    bool OutputIsTerminal = false,
    bool ErrorIsTerminal = false
);
