using System.Text.RegularExpressions;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The ways in which a chain or a contract says no.</summary>
internal static class Refusals
{
    public static bool Is(Exception error) =>
        error is ContractRevertException or ErrorCodeException or InvalidTransactionException or NoContractException or AbiDecodingException;

    /// <summary>One line: what was tried, and why it failed.</summary>
    public static string Describe(Exception error) => error is ContractRevertException revert ? revert.Summary : error.Message;

    /// <summary>The reason alone.</summary>
    public static string Reason(Exception error) => error switch
    {
        ContractRevertException revert => revert.Reason.ToString(),
        ErrorCodeException code => code.ErrorName,
        UnsupportedActionException unsupported => unsupported.Reason,
        _ => error.Message,
    };

    /// <summary>A name must match whole, and a message in part.</summary>
    public static bool Matches(Exception error, string wanted) =>
        Reason(error).Equals(wanted, StringComparison.OrdinalIgnoreCase) || error switch
        {
            ContractRevertException { Reason: var reason } =>
                wanted.Equals(reason.Name, StringComparison.OrdinalIgnoreCase)
                || wanted.Equals(reason.Error?.Signature, StringComparison.OrdinalIgnoreCase)
                || (reason.Text is { } text && HasPart(text, wanted)),
            ErrorCodeException => false,
            _ => HasPart(error.Message, wanted),
        };

    /// <summary>A part never starts or ends inside a number, since many messages are codes, and 11 is not 115.</summary>
    private static bool HasPart(string message, string part)
    {
        const string NotInANumber = @"(?!(?<=\d)\d)";
        return Regex.IsMatch(message, NotInANumber + Regex.Escape(part) + NotInANumber, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
