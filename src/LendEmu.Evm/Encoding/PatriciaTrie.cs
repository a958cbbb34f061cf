namespace LendEmu.Evm;

/// <summary>The root of a Merkle Patricia trie, computed from all its entries at once. No trie is ever kept.</summary>
internal static class PatriciaTrie
{
    /// <summary>Keys must be distinct and values not empty.</summary>
    public static Bytes32 Root(IEnumerable<(byte[] Key, byte[] Value)> entries) => Node(Sorted(entries), 0).Hash();

    /// <summary>The nodes on the way from the root to a key, or to where it would be (EIP-1186).</summary>
    public static List<byte[]> Proof(IEnumerable<(byte[] Key, byte[] Value)> entries, byte[] key)
    {
        List<byte[]> proof = [];
        byte[] path = Nibbles(key);
        (byte[] Path, byte[] Value)[] below = Sorted(entries);
        for (int depth = 0; below.Length > 0;)
        {
            // A short node is part of its parent.
            if (Node(below, depth).ToArray() is var node && (depth == 0 || node.Length >= 32))
            {
                proof.Add(node);
            }

            depth += Math.Max(below[0].Path.AsSpan(depth).CommonPrefixLength(below[^1].Path.AsSpan(depth)), 1);
            below = below.Length == 1 ? [] : [.. below.Where(entry => entry.Path.AsSpan().CommonPrefixLength(path) >= depth)];
        }

        return proof;
    }

    /// <summary>The root of a list keyed by position, as of transactions, receipts and withdrawals.</summary>
    public static Bytes32 ListRoot(IEnumerable<byte[]> items) => Root(items.Select((item, index) => (new RlpWriter().Write(index).ToArray(), item)));

    private static (byte[] Path, byte[] Value)[] Sorted(IEnumerable<(byte[] Key, byte[] Value)> entries)
    {
        (byte[] Path, byte[] Value)[] sorted = [.. entries.Select(entry => (Nibbles(entry.Key), entry.Value))];
        Array.Sort(sorted, (a, b) => a.Path.AsSpan().SequenceCompareTo(b.Path));
        return sorted;
    }

    private static RlpWriter Node(ReadOnlySpan<(byte[] Path, byte[] Value)> entries, int depth)
    {
        var node = new RlpWriter();
        if (entries.IsEmpty)
        {
            return node.Write(ReadOnlySpan<byte>.Empty);
        }

        ReadOnlySpan<byte> first = entries[0].Path.AsSpan(depth);
        if (entries.Length == 1)
        {
            return node.BeginList().Write(Pack(first, isLeaf: true)).Write(entries[0].Value).EndList();
        }

        int shared = first.CommonPrefixLength(entries[^1].Path.AsSpan(depth));
        if (shared > 0)
        {
            return WriteChild(node.BeginList().Write(Pack(first[..shared], isLeaf: false)), Node(entries, depth + shared)).EndList();
        }

        ReadOnlySpan<byte> value = first.IsEmpty ? entries[0].Value : [];
        entries = entries[(first.IsEmpty ? 1 : 0)..];
        node.BeginList();
        for (int nibble = 0; nibble < 16; nibble++)
        {
            int count = 0;
            while (count < entries.Length && entries[count].Path[depth] == nibble)
            {
                count++;
            }

            _ = count == 0 ? node.Write(ReadOnlySpan<byte>.Empty) : WriteChild(node, Node(entries[..count], depth + 1));
            entries = entries[count..];
        }

        return node.Write(value).EndList();
    }

    private static RlpWriter WriteChild(RlpWriter parent, RlpWriter child) => child.Written.Length < 32 ? parent.WriteRaw(child.Written) : parent.Write(child.Hash());

    private static byte[] Nibbles(byte[] key)
    {
        byte[] nibbles = new byte[key.Length * 2];
        for (int index = 0; index < key.Length; index++)
        {
            (nibbles[2 * index], nibbles[(2 * index) + 1]) = ((byte)(key[index] >> 4), (byte)(key[index] & 0xF));
        }

        return nibbles;
    }

    /// <summary>Hex-prefix encoding: the first nibble says whether the node is a leaf and whether the path is odd.</summary>
    private static byte[] Pack(ReadOnlySpan<byte> path, bool isLeaf)
    {
        int odd = path.Length % 2;
        byte[] packed = new byte[(path.Length / 2) + 1];
        packed[0] = (byte)((isLeaf ? 0x20 : 0) | (odd == 1 ? 0x10 | path[0] : 0));
        for (int index = 1; index < packed.Length; index++)
        {
            packed[index] = (byte)((path[odd + (2 * index) - 2] << 4) | path[odd + (2 * index) - 1]);
        }

        return packed;
    }
}
