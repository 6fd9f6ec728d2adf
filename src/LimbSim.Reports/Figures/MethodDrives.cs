using OxyPlot;

namespace LimbSim.Reports;

/// <summary>Each true drive and gate, under every method's estimate of it.</summary>
internal static class MethodDrives
{
    private const double SecondsShown = 8;

    public static string CaptionOf(SynergySet truth) =>
        truth.Gates is null
            ? "The start of the record. Recovered drives are scaled to the true drive by least squares."
            : "The start of the record. Feedback and noise turn each gate into a drive. "
                + "The gate and the recovered drives are scaled to the true drive by least squares.";

    public static (PlotModel Model, double Height) Plot(MethodEstimate[] methods, SynergySet truth)
    {
        Clock clock = methods[0].Found.Drives!.Clock;
        var lanes = Lanes.Over(clock, SecondsShown, truth.Names, "Drive (each scaled to its lane)");
        AddTo(lanes, methods, truth);
        return (lanes.Model, lanes.Height);
    }

    /// <summary>There is a lane for each true synergy.</summary>
    public static void AddTo(Lanes lanes, MethodEstimate[] methods, SynergySet truth)
    {
        Recording drives = truth.Drives!;
        Recording[] atFoundTimes = [.. methods.Select(each => Interpolation.OnClock(drives, each.Found.Drives!.Clock))];
        for (int lane = 0; lane < truth.Rank; lane++)
        {
            AddLane(lane);
        }

        void AddLane(int lane)
        {
            Trace drive = lanes.Cut(drives, lane);
            Trace? gate = truth.Gates is { } gates ? DrivesFigure.GateAsDrive(lanes, gates, drives, lane) : null;
            Trace?[] estimates = [.. methods.Select(method => Scaled(method, lane))];
            (double, double) range = Lanes.RangeOf([drive, gate, .. estimates]);
            if (gate is not null)
            {
                lanes.Area(lane, gate, range, "Gate, as commanded", Palette.Faint);
            }

            lanes.Line(lane, drive, range, "True drive", Palette.Truth, thickness: 1.4);
            foreach (MethodEstimate method in methods)
            {
                if (estimates[method.Index] is { } estimate)
                {
                    lanes.Line(lane, estimate, range, Chart.Label(method.Label), method.Color, thickness: 1);
                }
            }
        }

        Trace? Scaled(MethodEstimate method, int lane)
        {
            if (method.PairOf(lane) is not { } pair)
            {
                return null;
            }

            Recording found = method.Found.Drives!;
            (double slope, double intercept) = Stats.FitLine(found[pair.FoundIndex], atFoundTimes[method.Index][lane]);
            return lanes.Cut(found, pair.FoundIndex).Map(value => intercept + (slope * value));
        }
    }
}
