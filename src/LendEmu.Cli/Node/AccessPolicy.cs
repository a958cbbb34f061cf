using System.Net;

namespace LendEmu.Cli.Node;

/// <summary>
/// Keeps web pages away from a node whose accounts are unlocked. A page elsewhere gives itself away by its Origin
/// or, if it has pointed its own name at this machine, by its Host.
/// </summary>
/// <param name="hosts">The names that may be used besides this machine's own; <c>*</c> is any.</param>
/// <param name="origins">The pages that may call besides this machine's own; <c>*</c> is any.</param>
internal sealed class AccessPolicy(IReadOnlyList<string> hosts, IReadOnlyList<string> origins)
{
    /// <summary>Null if the request may go on.</summary>
    /// <param name="host">The Host header's name, without its port.</param>
    /// <param name="origin">The Origin header, if there is one.</param>
    /// <param name="local">The address that the client connected to.</param>
    public string? Refusal(string host, string? origin, IPAddress? local)
    {
        if (!IsLoopback(host) && !IsOwnAddress(host, local) && !hosts.Any(allowed => allowed == "*" || NameOf(allowed).Equals(host, StringComparison.OrdinalIgnoreCase)))
        {
            return $"the host {Printable.Quote(host)} is not allowed: start the node with --allow-host";
        }

        return origin is null || (Uri.TryCreate(origin, UriKind.Absolute, out Uri? page) && page.Scheme is "http" or "https" && IsLoopback(page.Host))
            || origins.Any(allowed => allowed == "*" || allowed.TrimEnd('/').Equals(origin, StringComparison.OrdinalIgnoreCase))
            ? null
            : $"the origin {Printable.Quote(origin)} is not allowed: start the node with --allow-origin";
    }

    private static string NameOf(string typed) => Uri.TryCreate(typed.Contains("://", StringComparison.Ordinal) ? typed : $"http://{typed}", UriKind.Absolute, out Uri? uri) ? uri.Host : typed;

    private static bool IsLoopback(string host) => IPAddress.TryParse(host, out IPAddress? address)
        ? IPAddress.IsLoopback(address)
        : host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    /// <summary>A node that listens on every address prints 0.0.0.0, and people call it by that.</summary>
    private static bool IsOwnAddress(string host, IPAddress? local) => IPAddress.TryParse(host, out IPAddress? address)
        && (address.MapToIPv6().Equals(local?.MapToIPv6()) || address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any));
}
