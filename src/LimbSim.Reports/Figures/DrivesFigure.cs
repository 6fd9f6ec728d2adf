namespace LimbSim.Reports;

/// <summary>The recovered drives over time, and under them the true drives and gates where those are known.</summary>
internal static class DrivesFigure
{
    private const double SecondsShown = 12;

    public static Figure Draw(string name, Recording found, SynergySet? truth, SynergyColumn[] columns, string caption)
    {
        var lanes = Lanes.Over(
            found.Clock,
            SecondsShown,
            [.. columns.Select(column => column.Label)],
            "Drive (each scaled to its lane)"
        );
        Recording? trueAtFoundTimes = truth?.Drives is { } drives ? Interpolation.OnClock(drives, found.Clock) : null;
        foreach ((int lane, SynergyColumn column) in columns.Index())
        {
            Trace? estimate = column.FoundIndex is { } f ? lanes.Cut(found, f) : null;
            Trace? drive = null;
            Trace? gate = null;
            if (column.TrueIndex is { } t && truth?.Drives is { } trueDrives)
            {
                drive = lanes.Cut(trueDrives, t);
                gate = truth.Gates is { } gates ? GateAsDrive(lanes, gates, trueDrives, t) : null;
                (double slope, double intercept) = column.FoundIndex is { } paired
                    ? Stats.FitLine(found[paired], trueAtFoundTimes![t])
                    : default;
                estimate = estimate?.Map(value => intercept + (slope * value));
            }

            (double, double) range = Lanes.RangeOf(estimate, drive, gate);
            if (gate is not null)
            {
                lanes.Area(lane, gate, range, "Gate, as commanded", Palette.Faint);
            }

            if (drive is not null)
            {
                lanes.Line(lane, drive, range, "True drive", Palette.Truth, thickness: 1);
            }

            if (estimate is not null)
            {
                lanes.Line(lane, estimate, range, "Recovered drive", Palette.Estimate);
            }
        }

        return Figure.Of(name, lanes.Model, lanes.Height, caption);
    }

    public static Trace GateAsDrive(Lanes lanes, Recording gates, Recording drives, int synergy)
    {
        double drivePerGate = Math.Abs(Stats.FitLine(gates[synergy], drives[synergy]).Slope);
        return lanes.Cut(gates, synergy).Map(value => value * drivePerGate);
    }

    /// <summary>Every cycle laid over the others, with their mean.</summary>
    public static Figure DrawCycles(string name, Recording found, int pointsPerCycle)
    {
        const int mostCyclesDrawn = 30;
        var lanes = new Lanes(
            found.Channels,
            "Drive (each scaled to its lane)",
            "Place in the cycle (points)",
            1,
            pointsPerCycle
        );
        double[] points = [.. Enumerable.Range(1, pointsPerCycle).Select(point => (double)point)];
        foreach ((int lane, double[] drive) in found.Rows.Index())
        {
            double[][] cycles = [.. drive.Chunk(pointsPerCycle).Where(cycle => cycle.Length == pointsPerCycle)];
            (double, double) range = Lanes.RangeOf(new Trace(points, drive));
            foreach (double[] cycle in cycles.Take(mostCyclesDrawn))
            {
                lanes.Line(lane, new(points, cycle), range, "Single cycles", Palette.Faint, thickness: 1);
            }

            lanes.Line(
                lane,
                new(points, Vectors.Combine(cycles, [.. cycles.Select(_ => 1.0 / cycles.Length)])),
                range,
                "Mean",
                Palette.Estimate,
                thickness: 2
            );
        }

        return Figure.Of(
            name,
            lanes.Model,
            lanes.Height,
            "The drives over the cycle, at the points that the recipe gave each one."
        );
    }
}
