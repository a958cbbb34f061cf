using System.Xml.Linq;

namespace LendEmu.Manual.Tests;

public class LayoutTests
{
    /// <summary>The rows of the table in docs/architecture.md.</summary>
    private static readonly string[] Layers =
        [.. File.ReadLines(Repository.PathOf("docs/architecture.md")).Where(line => line.StartsWith("| `LendEmu.", StringComparison.Ordinal)).Select(line => line.Split('`')[1])];

    [Test]
    public void The_manual_lists_every_project() => Assert.That(Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName), Is.EquivalentTo(Layers));

    [TestCaseSource(nameof(Layers))]
    public void A_project_refers_only_to_those_above_it_and_only_one_knows_NUnit(string project)
    {
        var file = XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj"));
        IEnumerable<string> Included(string kind) => file.Descendants(kind).Select(item => (string)item.Attribute("Include"));

        Assert.That(Included("ProjectReference").Select(Path.GetFileNameWithoutExtension), Is.SubsetOf(Layers.TakeWhile(layer => layer != project).Except(["LendEmu.NUnit"])));
        Assert.That(Included("PackageReference").Contains("NUnit"), Is.EqualTo(project == "LendEmu.NUnit"));
    }
}
