namespace LendEmu;

/// <summary>A fork could not get something from its upstream or its cache. The chain is as it was, and the step can be tried again.</summary>
public sealed class ForkException(string message) : InputException(message);
