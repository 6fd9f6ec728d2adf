using Spectre.Console;

namespace LimbSim.Cli;

/// <summary>Progress for a terminal: a bar for each stage.</summary>
internal sealed class ProgressBars(ProgressContext context)
{
    private readonly Dictionary<string, ProgressTask> bars = [];

    public void Report(string stage, double share)
    {
        // A stage that has finished and starts again gets a new bar.
        if (!bars.TryGetValue(stage, out ProgressTask? bar) || (bar.IsFinished && share == 0))
        {
            bar = context.AddTask(Spectre.Console.Markup.Escape(Printable.Of(stage)), maxValue: 1);
            bars[stage] = bar;
        }

        bar.Value = Math.Max(bar.Value, share);
    }
}
