using System.Text.RegularExpressions;
using static LimbSim.Formats.Narrowing;

namespace LimbSim.Formats;

/// <summary>Picks the channels to analyse: those that the user names, or else the EMG from among forces and accelerometers.</summary>
internal static partial class ChannelChoice
{
    public static Signal[] Of(
        IReadOnlyList<Signal> signals,
        IReadOnlyList<string>? wanted,
        string path,
        List<string> warnings
    )
    {
        if (wanted is not null)
        {
            return
            [
                .. NameMatch
                    .Select(wanted, [.. signals.Select(signal => signal.Name)], path)
                    .Select(index => signals[index]),
            ];
        }

        Signal[] emg = Emg(signals);
        if (emg.Length < signals.Count)
        {
            warnings.Add(
                $"{path}: took {Wording.Count(emg.Length, "channel")} of {signals.Count} for EMG: {Wording.List(emg.Select(signal => signal.Name))}. Choose others with --channels."
            );
        }

        if (emg.Where(IsTorque).ToArray() is [_, ..] torques && torques.Length < emg.Length)
        {
            warnings.Add(
                $"{path}: kept though perhaps not EMG: {Wording.List(torques.Select(signal => signal.Name))}. Choose the channels with --channels."
            );
        }

        return emg;
    }

    /// <summary>Each test is passed over if it would leave nothing, as in a file of torques.</summary>
    public static Signal[] Emg(IReadOnlyList<Signal> signals)
    {
        Signal[] kept = Narrowed([.. signals], signal =>
            !OtherUnit().IsMatch(signal.Unit ?? "")
            && !OtherSensor().IsMatch(signal.Name)
            && !OtherKind().IsMatch(signal.Kind)
        );
        kept = Narrowed(kept, signal =>
            SaysEmg(signal.Name)
            || SaysEmg(signal.Kind)
            || (!Anonymous().IsMatch(signal.Name) && !kept.Any(other => SaysEmg(other.Kind)))
        );
        kept = Narrowed(kept, signal =>
            SaysEmg(signal.Name)
            || !(Anonymous().IsMatch(signal.Name) || IsTorque(signal))
            || !kept.Any(other => SaysEmg(other.Name))
        );
        double fastestHz = kept.Max(signal => signal.Clock.RateHz ?? 0);
        return Narrowed(kept, signal => (signal.Clock.RateHz ?? 0) >= fastestHz / 3);
    }

    private static bool SaysEmg(string text) => text.Contains("emg", StringComparison.OrdinalIgnoreCase);

    // Torques are analysed in their own right, so the name alone does not rule one out.
    private static bool IsTorque(Signal signal) => signal.Name.Contains("torque", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(
        @"^(k?n|nt|n[ .·*-]?m{1,2}|newtons?|kg|g|m/s.*|mm/s.*|[mc]?m|deg.*|°.*|rad.*|[uµμ]t|gauss|k?pa|bpm|s)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherUnit();

    // Words stand alone, so that muscles such as adductor magnus or flexor accessorius are safe.
    [GeneratedRegex(
        @"(^|[^a-z])(acc(el(erometer|eration)?)?[xyz]?|gyro?(scope)?[xyz]?|mag[ ._]?[xyz]|force|moment|cop[xyz]?|grf|trig(ger)?|sync|status|foot[ _]?switch|fsr|angle|gonio|e[ckeo]g)($|[^a-z])|^((p?f|fp)[0-9]+[ _.]?)?[fm][0-9]?[xyz][0-9]*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherSensor();

    [GeneratedRegex(
        @"(^|[^a-z])(xyz|acc|gyro|force|plate|e[ce]g|eda|resp)($|[^a-z])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherKind();

    // A name that says nothing loses to one that says EMG.
    [GeneratedRegex(
        @"^(analog|aux|ai|a|ch|channel|input|voltage|pin)?[ _.#]*[0-9]+( [0-9]+ \([0-9]+\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Anonymous();
}
