using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace LimbSim.Reports;

/// <summary>
/// HTML that is safe to put in a page. Whatever fills a hole in its template is escaped, unless it is markup itself.
/// </summary>
internal readonly record struct Markup(string? Html)
{
    public static Markup Of(ref Template template) => new(template.Text.ToString());

    public static Markup Join(IEnumerable<Markup> parts) => new(string.Concat(parts.Select(part => part.Html)));

    public override string ToString() => Html ?? "";

    [InterpolatedStringHandler]
    internal readonly ref struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string html) => Text.Append(html);

        public void AppendFormatted(Markup markup) => Text.Append(markup.Html);

        public void AppendFormatted(IEnumerable<Markup> parts) => AppendFormatted(Join(parts));

        public void AppendFormatted(string? text)
        {
            foreach (char letter in Printable.Of(text ?? ""))
            {
                _ = letter is '<' or '>' or '&' or '"'
                    ? Text.Append(CultureInfo.InvariantCulture, $"&#{(int)letter};")
                    : Text.Append(letter);
            }
        }

        public void AppendFormatted(double? number, string? format = null) =>
            Text.Append(number?.ToString(format, CultureInfo.InvariantCulture));
    }
}
