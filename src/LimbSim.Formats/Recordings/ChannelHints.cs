using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>What a channel's name, unit and kind say of whether it is EMG.</summary>
internal static partial class ChannelHints
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool IsOtherSensor(Signal signal) =>
        HasOtherUnit(signal)
        || OtherSensor().IsMatch(signal.Name)
        || OtherKind().IsMatch(signal.Kind)
        || Bookkeeping().IsMatch(signal.Name);

    /// <summary>It says nothing, as "channel 3" does.</summary>
    public static bool IsAnonymous(Signal signal) => Anonymous().IsMatch(signal.Name);

    /// <summary>A goniometer is often named so; but so is an electrode, by where it lies.</summary>
    public static bool IsNamedAfterJoint(Signal signal) => Joint().IsMatch(signal.Name);

    public static bool SaysEmg(string text) => text.Contains("emg", StringComparison.OrdinalIgnoreCase);

    public static bool SaysEmg(Signal signal) => SaysEmg(signal.Name) || SaysEmg(signal.Kind);

    // Torques are analysed in their own right, so the name alone does not rule one out.
    public static bool IsTorque(Signal signal) => signal.Name.Contains("torque", StringComparison.OrdinalIgnoreCase);

    // In "torque [Nm]" the unit is only more of the name.
    private static bool HasOtherUnit(Signal signal) =>
        OtherUnit().IsMatch(signal.Unit ?? "") && !(IsTorque(signal) && UnitNames.InHeading(signal.Name) is not null);

    [GeneratedRegex(
        @"^(k?n|nt|n[ .·*-]?m{1,2}|newtons?|kg|g|m/s.*|mm/s.*|[mc]?m|deg.*|°.*|rad.*|[uµμ]t|gauss|k?pa|bpm|s"
            + @"|mm ?hg|cm ?h2o|m?l/(s|min)|[uµμ]s)$",
        AnyCase
    )]
    private static partial Regex OtherUnit();

    // Words stand alone, so that muscles such as adductor magnus or flexor accessorius are safe.
    [GeneratedRegex(
        @"(^|[^a-z])(acc(el(erometer|eration)?)?[xyz]?|gyro?(scope)?[xyz]?|mag[ ._]?[xyz]|force|moment|cop[xyz]?|grf"
            + @"|trig(ger)?|sync|status|foot[ _]?switch|fsr|angle|gonio(meter)?|e[ckeo]g)($|[^a-z])"
            + @"|^((p?f|fp)[0-9]+[ _.]?)?[fm][0-9]?[xyz][0-9]*$",
        AnyCase
    )]
    private static partial Regex OtherSensor();

    [GeneratedRegex(@"(^|[^a-z])(xyz|acc|gyro|force|plate|e[ce]g|eda|resp)($|[^a-z])", AnyCase)]
    private static partial Regex OtherKind();

    [GeneratedRegex(
        @"^(class|labels?|(re)?stimulus|(re)?repetition|gesture|activity|condition|markers?|events?|battery|rssi"
            + @"|(packet|package|sample|frame)?[ _]?(counter|count)|(packet|package|sequence|seq|nseq))"
            + @"([ _]?(no|nr|id|num|number|index|channel))?$",
        AnyCase
    )]
    private static partial Regex Bookkeeping();

    [GeneratedRegex(
        @"^((l|r|left|right)[ _.]*)?(hip|knee|ankle|shoulder|elbow|wrist)"
            + @"([ _.]*(l|r|left|right|flexion|extension|position|velocity|deg|[xyz]))*$",
        AnyCase
    )]
    private static partial Regex Joint();

    [GeneratedRegex(@"^(analog|aux|ai|a|ch|channel|input|voltage|pin)?[ _.#]*[0-9]+( [0-9]+ \([0-9]+\))?$", AnyCase)]
    private static partial Regex Anonymous();
}
