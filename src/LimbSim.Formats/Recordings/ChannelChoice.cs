using System.Text.RegularExpressions;
using static LimbSim.Formats.Narrowing;

namespace LimbSim.Formats;

/// <summary>
/// Picks the channels to analyse: those that the user names, or else the EMG from among forces and accelerometers.
/// </summary>
internal static partial class ChannelChoice
{
    /// <summary>A channel that is over this many times slower than the fastest is not EMG.</summary>
    private const int MostSlowness = 3;

    public static Signal[] Of(
        IReadOnlyList<Signal> signals,
        IReadOnlyList<string>? wanted,
        string path,
        List<string> warnings
    )
    {
        if (wanted is not null)
        {
            string[] names = [.. signals.Select(signal => signal.Name)];
            return Vectors.Pick(signals, NameMatch.Select(wanted, names, path));
        }

        Signal[] emg = Emg(signals);
        if (emg.Length < signals.Count)
        {
            warnings.Add(
                $"{path}: took {Wording.Count(emg.Length, "channel")} of {signals.Count} for EMG: "
                    + $"{NamesOf(emg)}. Choose others with --channels."
            );
        }

        Signal[] torques = Array.FindAll(emg, IsTorque);
        if (torques.Length > 0 && torques.Length < emg.Length)
        {
            warnings.Add(
                $"{path}: kept though perhaps not EMG: {NamesOf(torques)}. Choose the channels with --channels."
            );
        }

        return emg;
    }

    /// <summary>Each test is passed over if it would leave nothing, as in a file of torques.</summary>
    public static Signal[] Emg(IReadOnlyList<Signal> signals)
    {
        Signal[] kept = Narrowed([.. signals], signal => !IsOtherSensor(signal));

        // Where the file gives some channels' kind as EMG, it would have said so of the rest.
        bool someKindSaysEmg = kept.Any(signal => SaysEmg(signal.Kind));
        kept = Narrowed(kept, signal =>
            SaysEmg(signal.Name) || SaysEmg(signal.Kind) || (!IsAnonymous(signal) && !someKindSaysEmg)
        );

        if (kept.Any(signal => SaysEmg(signal.Name)))
        {
            kept = Narrowed(kept, signal => SaysEmg(signal.Name) || !(IsAnonymous(signal) || IsTorque(signal)));
        }

        double fastestHz = kept.Max(signal => signal.Clock.RateHz ?? 0);
        return Narrowed(kept, signal => (signal.Clock.RateHz ?? 0) >= fastestHz / MostSlowness);
    }

    private static string NamesOf(Signal[] signals) => Wording.List(signals.Select(signal => signal.Name));

    private static bool IsOtherSensor(Signal signal) =>
        OtherUnit().IsMatch(signal.Unit ?? "")
        || OtherSensor().IsMatch(signal.Name)
        || OtherKind().IsMatch(signal.Kind);

    private static bool IsAnonymous(Signal signal) => Anonymous().IsMatch(signal.Name);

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
        @"(^|[^a-z])(acc(el(erometer|eration)?)?[xyz]?|gyro?(scope)?[xyz]?|mag[ ._]?[xyz]|force|moment|cop[xyz]?|grf"
            + @"|trig(ger)?|sync|status|foot[ _]?switch|fsr|angle|gonio|e[ckeo]g)($|[^a-z])"
            + @"|^((p?f|fp)[0-9]+[ _.]?)?[fm][0-9]?[xyz][0-9]*$",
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
