namespace LendEmu.Contracts;

/// <summary>How far a reader or a writer is within one tuple or array.</summary>
internal sealed class Level(AbiType container, Level? outer, int start, int head)
{
    private int _index;

    public Level? Outer => outer;

    /// <summary>The position that offsets count from.</summary>
    public int Start => start;

    public int Head { get; private set; } = head;

    public AbiType Next => container.PartAt(_index);

    public bool NextIsIndexed => container.Element is null && container.Fields[_index].Indexed;

    public int FieldCount => container.Fields.Count;

    /// <summary>The next value's name for messages, such as <c>loan.amounts[2]</c>.</summary>
    public string Path
    {
        get
        {
            if (container.Element is not null)
            {
                return $"{outer!.Path}[{_index}]";
            }

            string name = container.Fields[_index].Name is { Length: > 0 } given ? Printable.Escape(given) : $"#{_index + 1}";
            return outer is null ? name : $"{outer.Path}.{name}";
        }
    }

    public void Advance()
    {
        Head += NextIsIndexed ? 0 : Next.HeadSize;
        _index++;
    }
}
