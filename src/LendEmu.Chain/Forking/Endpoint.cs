using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;

namespace LendEmu.Chain;

/// <summary>A node's URL. Providers put keys in the user name, the path and the query, so it prints as its host alone.</summary>
internal sealed partial class Endpoint
{
    private const int ShortestSecret = 4;

    private readonly string[] _secrets;

    private Endpoint(Uri uri)
    {
        Uri = uri;
        Credentials = uri.UserInfo is "" ? null
            : new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(uri.UserInfo.Contains(':') ? uri.UserInfo : uri.UserInfo + ":"))));
        string[] parts = [uri.PathAndQuery, uri.UserInfo, Credentials?.Parameter ?? "", .. $"{uri.UserInfo}/{uri.PathAndQuery}".Split('/', '?', '&', '=', ':')];
        _secrets = [.. parts.Concat(parts.Select(Uri.UnescapeDataString)).Where(part => part.Length >= ShortestSecret).OrderByDescending(part => part.Length)];
    }

    public Uri Uri { get; }

    public AuthenticationHeaderValue? Credentials { get; }

    /// <exception cref="InputException">It is no HTTP URL. The message does not repeat it.</exception>
    public static Endpoint Parse(string? url) => TryParse(url)
        ?? throw new InputException(string.IsNullOrWhiteSpace(url) ? "The node's URL is missing or empty." : "The node's URL is not valid: it must start with http:// or https:// and name a host.");

    /// <summary>Only a loopback address may go without a scheme, since a key must not travel in the clear by accident.</summary>
    public static Endpoint? TryParse(string? url) =>
        (Uri.TryCreate(url?.Trim(), UriKind.Absolute, out Uri? uri) && uri.Scheme is "http" or "https")
        || (url?.Contains("://", StringComparison.Ordinal) == false && Uri.TryCreate($"http://{url.Trim()}", UriKind.Absolute, out uri) && uri.IsLoopback)
            ? new(uri)
            : null;

    /// <summary>Cuts every URL in a text down to its host, for messages that quote what a user typed.</summary>
    public static string HideUrls(string text) => AnyUrl().Replace(text, url => url.Groups["scheme"].Value + url.Groups["host"].Value);

    /// <summary>Makes a text from the other side safe to show: providers quote the key in their errors.</summary>
    public string Hide(string text) => HideUrls(_secrets.Aggregate(text, (hidden, secret) => hidden.Replace(secret, "***", StringComparison.OrdinalIgnoreCase)));

    public override string ToString() => $"{Uri.Scheme}://{Uri.Authority}";

    [GeneratedRegex("""(?<scheme>(?:http|ws)s?://)(?:[^\s/'"]*@)?(?<host>[^\s/?#'"]*)(?:[^\s'"]*[^\s'":.,)])?""", RegexOptions.IgnoreCase)]
    private static partial Regex AnyUrl();
}
