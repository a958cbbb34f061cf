using System.Collections.ObjectModel;

namespace LendEmu.Contracts;

/// <summary>A list that prints its items, so that a record holding one is readable in a failed test.</summary>
internal sealed class DecodedList<T>(T[] items) : ReadOnlyCollection<T>(items)
{
    public override string ToString() => AbiValues.Format(this);
}
