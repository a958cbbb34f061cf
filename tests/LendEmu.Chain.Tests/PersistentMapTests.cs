using CsCheck;

namespace LendEmu.Chain.Tests;

public class PersistentMapTests
{
    [Test]
    public void Every_version_keeps_agreeing_with_a_dictionary() => Seeded.Check(Gen.Select(Gen.Int[0, 200], Gen.Int[0, 2]).Array[0, 300], 100, writes =>
    {
        List<(PersistentMap<Key, int> Map, Dictionary<Key, int> Model)> versions = [(default, [])];
        foreach (var (number, value) in writes)
        {
            var (key, map, model) = (new Key(number), versions[^1].Map, new Dictionary<Key, int>(versions[^1].Model));
            model.Remove(key);
            versions.Add(value == 0 ? (map.Without(key), model) : (map.With(key, value), new(model) { [key] = value }));
        }

        return versions.TrueForAll(version => version.Map.IsEmpty == (version.Model.Count == 0)
            && version.Map.Entries.Count() == version.Model.Count
            && Enumerable.Range(0, 201).All(number => version.Map.GetOrDefault(new(number)) == version.Model.GetValueOrDefault(new(number))));
    });

    /// <summary>Hashes that collide whole, and that differ only in their first or last bits.</summary>
    private readonly record struct Key(int Number)
    {
        public override int GetHashCode() => (Number % 5) | ((Number % 13) << 28);
    }
}
