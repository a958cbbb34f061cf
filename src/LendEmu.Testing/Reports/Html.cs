using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace LendEmu.Testing;

/// <summary>Markup. It can only be made from an interpolated literal, whose holes are encoded unless they are markup too, so no name can become a tag.</summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder? _text = new(literalLength + (16 * formattedCount));

    public static Html Of(Html markup) => markup;

    public void AppendLiteral(string markup) => _text!.Append(markup);

    public void AppendFormatted(Html markup) => _text!.Append(markup._text);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (Html part in parts)
        {
            AppendFormatted(part);
        }
    }

    public void AppendFormatted(string? text) => _text!.Append(Encoder.Encode(text ?? ""));

    public void AppendFormatted(double number, string format = "0.#") => AppendFormatted(number.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => _text?.ToString() ?? "";
}
