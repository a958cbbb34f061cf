using System.Globalization;
using System.Text;

namespace LendEmu;

/// <summary>Keeps text from users and contracts from acting on a terminal.</summary>
internal static class Printable
{
    private const int MaxQuotedLength = 100;

    /// <summary>Spells out control characters, line breaks and direction marks as <c>\uXXXX</c>.</summary>
    public static string Escape(ReadOnlySpan<char> text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            _ = char.GetUnicodeCategory(character)
                is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
                ? escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}")
                : escaped.Append(character);
        }

        return escaped.ToString();
    }

    /// <summary>Escapes, shortens and quotes a piece of input for an error message.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length > MaxQuotedLength ? $"'{Escape(text[..MaxQuotedLength])}...'" : $"'{Escape(text)}'";
}
