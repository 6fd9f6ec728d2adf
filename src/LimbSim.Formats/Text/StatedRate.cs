using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Formats;

/// <summary>A sample rate that a title or comment above a table states.</summary>
/// <param name="Hz">The rate.</param>
/// <param name="Line">Where it is stated.</param>
/// <param name="IsDoubtful">The words could mean another frequency, or the number could be read another way.</param>
internal sealed partial record StatedRate(double Hz, int Line, bool IsDoubtful)
{
    private const RegexOptions Plainly =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const double LeastHz = 1e-3;
    private const double MostHz = 1e7;

    /// <summary>A bare "frequency" below this is likelier that of the movement, a stimulus or the mains.</summary>
    private const double LeastVagueHz = 100;

    private const int RateDigits = 6;

    private const string Sampling = @"sampl(e|ing)s?[ _-]?";
    private const string RateKey =
        Sampling
        + @"(rate|freq(uency|\.)?|(per[ _]|/)s(ec(ond)?)?)|(sampled|digiti[sz]ed|recorded|acquired) (at|@)"
        + @"|(acquisition|analog|emg|data|scan)[ _]?rate|f_?s|srate|sfreq|fsamp(le)?|abtast(rate|frequenz)"
        + @"|fr[ée]quence d.[ée]chantillonnage|frecuencia de muestreo|frequenza di campionamento|taxa de amostragem";
    private const string IntervalKey =
        Sampling + @"(interval|period)|dt|delta[ _]?t|time[ _]?(step|increment)|abtastintervall";
    private const string VagueKey =
        @"(?<=(^|[#%,;|(""\t]|//|emg)[ _]{0,9})(rate|sr|sampling|freq(uency)?|(?<interval>interval))";
    private const string RateUnit = @"k?hz|hertz|k?sps|k?(s|sa|samples?)( ?/ ?| per )s(ec(ond)?)?";
    private const string TimeUnit = @"(m|milli|u|µ|μ|micro)?(seconds?|secs?|s)";
    private const string Unit = $"(?<unit>{RateUnit}|{TimeUnit})";
    private const string Number =
        @"(?<number>([0-9]{1,2}[ '\u00A0\u202F][0-9]{3}|[0-9]*[.,]?[0-9]+)(e[-+]?[0-9]{1,2})?)";

    /// <summary>Whether a line gives a rate under some name, and so is no row of the table.</summary>
    public static bool IsSetting(string text) => MayBeIn(text) && Named().IsMatch(text);

    /// <summary>A rate is a number that stands apart. Most headers have none, and skip the slow patterns.</summary>
    public static bool MayBeIn(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]) && (i == 0 || !(char.IsLetterOrDigit(text[i - 1]) || text[i - 1] == '_')))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The rates that these lines state, each once. Those that are plainly worded, or said of the EMG, hide the rest.
    /// </summary>
    public static StatedRate[] Among(IEnumerable<TitleLine> lines)
    {
        var found = new List<(StatedRate Rate, string Before)>();
        foreach ((int line, string text) in lines)
        {
            int clauseStart = 0;
            foreach (Match match in Named().Matches(text) is { Count: > 0 } named ? named : Bare().Matches(text))
            {
                string before = text[clauseStart..match.Groups["number"].Index];
                clauseStart = match.Index + match.Length;
                if (Of(match, line, text) is { } rate)
                {
                    found.Add((rate, before));
                }
            }
        }

        var ofSignals = found.Where(each => SaysEmg(each.Before) || !OtherDevice().IsMatch(each.Before)).ToArray();
        var ofEmg = Narrowing.Narrowed(ofSignals, each => SaysEmg(each.Before));
        var plain = Narrowing.Narrowed(ofEmg, each => !each.Rate.IsDoubtful);
        return [.. plain.Select(each => each.Rate).DistinctBy(rate => Math.Round(rate.Hz))];
    }

    private static bool SaysEmg(string text) => text.Contains("emg", StringComparison.OrdinalIgnoreCase);

    private static StatedRate? Of(Match match, int line, string text)
    {
        string unit = match.Groups["unit"].Value;
        string number = match.Groups["number"].Value;
        bool isVague = match.Groups["vague"].Success;
        bool isInterval = match.Groups["interval"].Success;
        double? unitS = unit.Contains('/') || unit.Contains(' ') ? null : TimeNames.SecondsPerUnit(unit);
        bool isKilo = unit is ['k' or 'K', ..];

        // In "Rate,500,500" the commas part cells. In 1,000 Hz the comma groups digits, as nobody samples at 1 Hz.
        number = match.Groups["gap"].Value.Contains(',') ? number.Split(',')[0] : number;
        bool isGrouped = !isInterval && unitS is null && !isKilo && Grouped().IsMatch(number);
        double value = isGrouped ? ValueOf(number.Remove(number.Length - 4, 1)) : ValueOf(number);
        double rateHz = isKilo ? 1000 * value : value;
        if (isInterval)
        {
            bool hasUnit = unitS is not null || SampleTimes.MustBeSeconds(value);
            rateHz = hasUnit ? 1 / (value * (unitS ?? 1)) : double.NaN;
        }

        bool isOtherQuantity = (unitS is not null && !isInterval) || (isVague && OtherFrequency().IsMatch(text));
        bool isPlausible = rateHz >= (isVague ? LeastVagueHz : LeastHz) && rateHz <= MostHz;
        return isPlausible && !isOtherQuantity
            ? new(Math.Round(rateHz, RateDigits), line, isVague || (isGrouped && number.Contains('.')))
            : null;
    }

    private static double ValueOf(string number) =>
        double.TryParse(number.Replace(',', '.'), CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    // A name, perhaps a unit, and the number, with perhaps its unit.
    [GeneratedRegex(
        @"(?<![\p{L}0-9])("
            + $"{RateKey}|(?<interval>{IntervalKey})|(?<vague>{VagueKey}))"
            + $@"([ _,]?(in )?[\[(]?{Unit}[\])]?)?"
            + @"(?<gap>( of| is| was)?[\s:=,;|""']{1,40})"
            + $@"{Number}(?![0-9:/]|[-.][0-9])([\s,;""]{{0,4}}[\[(]?{Unit}(?!\p{{L}}))?",
        Plainly
    )]
    private static partial Regex Named();

    // A number that only its unit marks: 2000 samples/sec, 0.5 ms/sample, or 1000 Hz in a clause of its own.
    [GeneratedRegex(
        $@"(?<![0-9.,]){Number} ?((?<unit>k?sps|samples( ?/ ?| per )s(ec(ond)?)?)\b"
            + $@"|(?<interval>(?<unit>{TimeUnit})( ?/ ?| per )sample))"
            + $@"|(?<vague>(^|[#%;(@""]|, |\bat|emg[,:]?) {{0,9}}){Number} ?(?<unit>k?hz)\b",
        Plainly
    )]
    private static partial Regex Bare();

    [GeneratedRegex(@"^([1-9][0-9]?[, '\u00A0\u202F]|[1-9]\.)[0-9]{3}$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"filter|pass\b|cut[ -]?off|notch|band|mains|stim|vibrat|tone|[hlb]pf", Plainly)]
    private static partial Regex OtherFrequency();

    [GeneratedRegex(@"camera|video|marker|kinemat|mocap|original", Plainly)]
    private static partial Regex OtherDevice();
}
