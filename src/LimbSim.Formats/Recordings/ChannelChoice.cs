using static LimbSim.Formats.ChannelHints;
using static LimbSim.Formats.Narrowing;

namespace LimbSim.Formats;

/// <summary>
/// Picks the channels to analyse: those that the user names, or else the EMG from among forces, angles, counters and
/// labels.
/// </summary>
internal static class ChannelChoice
{
    /// <summary>A channel that is over this many times slower than the fastest is not EMG.</summary>
    private const int MostSlowness = 3;

    /// <summary>Those of <paramref name="alsoKept"/> that the file has come last, and take no part in the choice.</summary>
    public static Signal[] Beside(
        IReadOnlyList<string> alsoKept,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<string>? wanted,
        string path,
        List<string> warnings
    )
    {
        string[] names = [.. signals.Select(signal => signal.Name)];
        int[] found = [.. alsoKept.Select(name => NameMatch.IndexOf(name, names)).Where(index => index >= 0)];
        Signal[] kept = Vectors.Pick(signals, found);
        Signal[] others = [.. signals.Except(kept)];
        bool choosesFromAll = wanted is not null || others.Length == 0;
        return [.. Of(choosesFromAll ? signals : others, wanted, path, warnings).Except(kept), .. kept.Distinct()];
    }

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
                $"{path}: took {Wording.Count(emg.Length, "channel")} of {signals.Count} for EMG: {NamesOf(emg)}. "
                    + $"Left out: {NamesOf([.. signals.Except(emg)])}. Choose others with --channels."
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

    /// <summary>
    /// Each test is passed over if it would leave nothing that varies, as in a file of torques. A flat channel may
    /// stay, since it may be live in another recording that is joined to this one.
    /// </summary>
    public static Signal[] Emg(IReadOnlyList<Signal> signals)
    {
        ChannelLook[] kept = Workers.Map(signals.Count, channel => new ChannelLook(signals[channel]));
        kept = Without(kept, look => look.IsEmpty);
        kept = Without(kept, look => IsOtherSensor(look.Signal));

        // Where the file gives some channels' kind as EMG, it would have said so of the rest.
        if (kept.Any(look => SaysEmg(look.Signal.Kind)))
        {
            kept = Narrowed(kept, look => SaysEmg(look.Signal));
        }

        kept = WithoutLabels(Without(kept, look => look.IsCounter()));
        kept = WithoutSlowSensors(kept);
        kept = WithoutSpareInputs(kept);
        double fastestHz = kept.Max(look => look.Signal.Clock.RateHz ?? 0);
        kept = Narrowed(kept, look => (look.Signal.Clock.RateHz ?? 0) >= fastestHz / MostSlowness);
        return Array.ConvertAll(kept, look => look.Signal);
    }

    private static string NamesOf(Signal[] signals) => Wording.List(signals.Select(signal => signal.Name));

    private static ChannelLook[] Without(ChannelLook[] looks, Predicate<ChannelLook> isNoEmg)
    {
        ChannelLook[] rest = Array.FindAll(looks, look => !isNoEmg(look));
        bool leavesEnough = rest.Any(look => look.Varies) || (rest.Length > 0 && !looks.Any(look => look.Varies));
        return leavesEnough ? rest : looks;
    }

    private static bool AreMost(ChannelLook[] looks, Func<ChannelLook, bool> holds) =>
        2 * looks.Count(look => look.Varies && holds(look)) > looks.Count(look => look.Varies);

    /// <summary>Made-up envelopes may all be steps, and a coarse converter gives every channel few levels.</summary>
    private static ChannelLook[] WithoutLabels(ChannelLook[] looks)
    {
        HashSet<ChannelLook> stepwise = [.. looks.Where(look => look.IsStepwise())];
        bool areStepsOdd =
            !AreMost(looks, stepwise.Contains) || looks.Any(look => look.IsRaw && !stepwise.Contains(look));
        bool areCodesOdd = AreMost(looks, look => look.HasFractions());
        bool IsLabel(ChannelLook look) => (areStepsOdd && stepwise.Contains(look)) || (areCodesOdd && look.IsCoded());
        return Without(looks, look => !SaysEmg(look.Signal) && IsLabel(look));
    }

    /// <summary>
    /// Angles and the like, which are slow beside raw EMG, and signed or named after joints beside envelopes.
    /// </summary>
    private static ChannelLook[] WithoutSlowSensors(ChannelLook[] looks)
    {
        int rawCount = looks.Count(look => look.IsRaw);
        bool isMostlyRaw = rawCount > 0 && !AreMost(looks, look => !look.IsRaw);
        bool isMostlyEnvelopes = AreMost(looks, look => look.IsEnvelope && !IsNamedAfterJoint(look.Signal));
        return Without(looks, IsSlowSensor);

        bool IsSlowSensor(ChannelLook look)
        {
            if (look.IsRaw || IsTorque(look.Signal))
            {
                return false;
            }

            bool saysEmg = SaysEmg(look.Signal);
            bool isBesideRaw = isMostlyRaw || (rawCount > 1 && !saysEmg);
            bool looksLikeAngle = IsNamedAfterJoint(look.Signal) || look.SwingsSmoothlyBelowZero;
            return (isBesideRaw && look.IsPlainlySlow)
                || ((isMostlyRaw || isMostlyEnvelopes) && looksLikeAngle && !saysEmg);
        }
    }

    /// <summary>
    /// Inputs that nobody named lose to ones that are plainly muscles, and not to a stray column or two.
    /// </summary>
    private static ChannelLook[] WithoutSpareInputs(ChannelLook[] looks)
    {
        if (looks.Any(look => SaysEmg(look.Signal.Name)))
        {
            return Narrowed(looks, look =>
                SaysEmg(look.Signal.Name) || !(IsAnonymous(look.Signal) || IsTorque(look.Signal))
            );
        }

        static bool IsNamed(ChannelLook look) => !IsAnonymous(look.Signal) || SaysEmg(look.Signal);
        bool namedAreMuscles =
            looks.Count(look => IsNamed(look) && look.IsRaw) > 1 || !AreMost(looks, look => !IsNamed(look));
        return namedAreMuscles ? Without(looks, look => !IsNamed(look)) : looks;
    }
}
