using System.Globalization;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace LendEmu.Solidity;

/// <summary>The only ways in which an ABI's text enters generated code: as an ASCII identifier, a literal or a comment.</summary>
internal static partial class CSharp
{
    private const int MaxNameLength = 120;

    private static readonly HashSet<string> Keywords = [.. """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event
        explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null
        object operator out override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static
        string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
        """.Split(' ', '\r', '\n')];

    /// <summary>Joins the words and capitalises each: <c>fToken</c> is <c>FToken</c>, and <c>IERC20</c> stays.</summary>
    public static string TypeName(string name, string fallback)
    {
        string joined = string.Concat(Words().Matches(name).Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..]));
        joined = joined.Length == 0 || char.IsAsciiDigit(joined[0]) ? fallback + joined : joined;
        return joined[..Math.Min(joined.Length, MaxNameLength)];
    }

    /// <summary>As <see cref="TypeName"/>, but <c>DOMAIN_SEPARATOR</c> is <c>DomainSeparator</c>.</summary>
    public static string MemberName(string name, string fallback) => TypeName(name.Any(char.IsAsciiLetterLower) ? name : name.ToLowerInvariant(), fallback);

    public static string ParameterName(string name, string fallback)
    {
        string member = MemberName(name, fallback);
        return char.ToLowerInvariant(member[0]) + member[1..];
    }

    public static string Verbatim(string identifier) => Keywords.Contains(identifier) ? "@" + identifier : identifier;

    /// <exception cref="InputException">The text is not a namespace.</exception>
    public static string Namespace(string name) => DottedName().IsMatch(name)
        ? string.Join('.', name.Split('.').Select(Verbatim))
        : throw new InputException($"{Printable.Quote(name)} is not a C# namespace, such as MyApp.Contracts.");

    public static string Literal(string text)
    {
        var literal = new StringBuilder("\"");
        foreach (char character in text)
        {
            _ = character is '"' or '\\' ? literal.Append('\\').Append(character)
                : character is >= ' ' and <= '~' ? literal.Append(character)
                : literal.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}");
        }

        return literal.Append('"').ToString();
    }

    /// <summary>One line of valid XML text.</summary>
    public static string Comment(string text)
    {
        string line = Printable.Escape(string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
        return SecurityElement.Escape(string.Concat(line.EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)));
    }

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Words();

    [GeneratedRegex(@"^(?!__)[\p{L}_][\p{L}0-9_]*(\.(?!__)[\p{L}_][\p{L}0-9_]*)*\z")]
    private static partial Regex DottedName();
}
