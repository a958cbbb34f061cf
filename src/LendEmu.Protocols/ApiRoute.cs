namespace LendEmu.Protocols;

/// <summary>A path of a protocol's own HTTP API, which a node with that protocol answers to GET.</summary>
/// <param name="Pattern">Its segments. <c>{chainId}</c> must be the node's, and at most one other in braces names an item.</param>
/// <param name="ReadAsync">Gives what is sent as JSON, or null if there is no such item. It throws <see cref="InputException"/> for a malformed one.</param>
internal sealed record ApiRoute(string Pattern, Func<ILendingProtocol, string, Task<object?>> ReadAsync);
