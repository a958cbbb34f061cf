using System.Runtime.CompilerServices;

namespace LendEmu.Chain;

/// <summary>
/// An immutable hash trie. A change copies the few nodes on one path and shares the rest, which makes snapshots free.
/// ImmutableDictionary is a binary tree, four times as deep for each storage read.
/// </summary>
internal readonly struct PersistentMap<TKey, TValue>
    where TKey : struct, IEquatable<TKey>
{
    private const int BitsPerLevel = 4;
    private const int Width = 1 << BitsPerLevel;

    private readonly Node? _root;

    private PersistentMap(Node? root) => _root = root;

    public bool IsEmpty => _root is null;

    /// <summary>In an order that depends on the keys alone, but for those whose hashes collide.</summary>
    public IEnumerable<(TKey Key, TValue Value)> Entries
    {
        get
        {
            var pending = new Stack<Node?>([_root]);
            while (pending.TryPop(out Node? node))
            {
                for (int index = 0; node is Branch branch && index < Width; index++)
                {
                    pending.Push(branch.Children[index]);
                }

                for (var leaf = node as Leaf; leaf is not null; leaf = leaf.SameHash)
                {
                    yield return (leaf.Key, leaf.Value);
                }
            }
        }
    }

    public bool TryGet(in TKey key, [System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out TValue value)
    {
        Node? node = _root;
        for (uint hash = (uint)key.GetHashCode(); node is { IsBranch: true }; hash >>= BitsPerLevel)
        {
            node = Unsafe.As<Branch>(node).Children[(int)(hash % Width)];
        }

        for (Leaf? leaf = Unsafe.As<Leaf?>(node); leaf is not null; leaf = leaf.SameHash)
        {
            if (leaf.Key.Equals(key))
            {
                value = leaf.Value;
                return true;
            }
        }

        value = default;
        return false;
    }

    public TValue? GetOrDefault(in TKey key) => TryGet(key, out TValue? value) ? value : default;

    public PersistentMap<TKey, TValue> With(in TKey key, in TValue value) => new(Replace(_root, key, (uint)key.GetHashCode(), 0, new(key, value)));

    public PersistentMap<TKey, TValue> Without(in TKey key) => new(Replace(_root, key, (uint)key.GetHashCode(), 0, null));

    /// <summary>The keys whose entries may differ between two maps. What they share is skipped, so related maps compare quickly.</summary>
    public HashSet<TKey> KeysChangedSince(PersistentMap<TKey, TValue> earlier)
    {
        HashSet<TKey> keys = [];
        var pending = new Stack<(Node? Now, Node? Before)>([(_root, earlier._root)]);
        while (pending.TryPop(out (Node? Now, Node? Before) pair))
        {
            if (pair.Now == pair.Before)
            {
                continue;
            }

            if (pair is (Branch now, Branch before))
            {
                for (int index = 0; index < Width; index++)
                {
                    pending.Push((now.Children[index], before.Children[index]));
                }
            }
            else
            {
                keys.UnionWith(new PersistentMap<TKey, TValue>(pair.Now).Entries.Concat(new PersistentMap<TKey, TValue>(pair.Before).Entries).Select(entry => entry.Key));
            }
        }

        return keys;
    }

    /// <summary>Puts a new leaf, or none, in the key's place.</summary>
    private static Node? Replace(Node? node, in TKey key, uint hash, int shift, Leaf? replacement)
    {
        var branch = node as Branch;
        if (branch is not null)
        {
            branch = new() { Children = branch.Children };
        }
        else if (node is Leaf leaf && (uint)leaf.Key.GetHashCode() is var otherHash && otherHash != hash)
        {
            if (replacement is null)
            {
                return leaf;
            }

            branch = new();
            branch.Children[(int)((otherHash >> shift) % Width)] = leaf;
        }
        else
        {
            for (var other = (Leaf?)node; other is not null; other = other.SameHash)
            {
                replacement = other.Key.Equals(key) ? replacement : new(other.Key, other.Value, replacement);
            }

            return replacement;
        }

        ref Node? child = ref branch.Children[(int)((hash >> shift) % Width)];
        child = Replace(child, key, hash, shift + BitsPerLevel, replacement);
        return child is null && !HasChildren(branch) ? null : branch;
    }

    private static bool HasChildren(Branch branch)
    {
        foreach (Node? child in branch.Children)
        {
            if (child is not null)
            {
                return true;
            }
        }

        return false;
    }

    [InlineArray(Width)]
    private struct Children
    {
        private Node? _first;
    }

    // A flag, since a type test in shared generic code costs a dictionary lookup.
    private abstract class Node(bool isBranch)
    {
        public readonly bool IsBranch = isBranch;
    }

    private sealed class Branch() : Node(true)
    {
        public Children Children;
    }

    private sealed class Leaf(TKey key, TValue value, Leaf? sameHash = null) : Node(false)
    {
        public readonly TKey Key = key;
        public readonly TValue Value = value;
        public readonly Leaf? SameHash = sameHash;
    }
}
