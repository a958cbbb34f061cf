namespace LendEmu.Solidity.Tests;

[Parallelizable]
public class MSBuildTests
{
    [Test]
    public void Items_become_wrappers_once_and_errors_point_into_the_solidity()
    {
        using var project = new SolidityProject();
        project.Write("src/A.sol", "import 'one/L.sol'; import 'two/M.sol'; contract A { uint256 public value = ONE + TWO; }");
        string imported = project.Write("lib one/L.sol", "uint256 constant ONE = 1;");
        project.Write("lib/M.sol", "uint256 constant TWO = 2;");
        string abi = project.Folder.Write("abi/Feed.json", """[{"name":"poke"}]""");
        project.Folder.Write("Use.cs", "static class Use { static object Both(my_app.A a, Feeds.Feed feed) => (a.Value(), feed.Poke()); }");
        project.Folder.Write("nuget.config", "<configuration><packageSources><clear /></packageSources></configuration>");
        project.Folder.Write("my-app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <LendEmuTool>{Repository.PathOf($"artifacts/bin/LendEmu.Solidity/{new DirectoryInfo(AppContext.BaseDirectory).Name}/LendEmu.Solidity.dll")}</LendEmuTool>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{AppContext.BaseDirectory}/LendEmu.Contracts.dll;{AppContext.BaseDirectory}/LendEmu.Chain.dll;{AppContext.BaseDirectory}/LendEmu.Evm.dll" />
                <Solidity Include="src/**/*.sol" Remappings="one/=lib one/;two/=lib/" />
                <Abi Include="abi/*.json" Namespace="Feeds" />
              </ItemGroup>
              <Import Project="{Repository.PathOf("src/LendEmu.Solidity/build/LendEmu.Solidity.targets")}" />
            </Project>
            """);
        string stamp = project.Folder.PathOf("obj/Debug/net10.0/lendemu/inputs.txt"), feed = project.Folder.PathOf("obj/Debug/net10.0/lendemu/wrappers/Feeds/Feed.g.cs");

        Run("-restore", "-t:Compile").EnsureSuccess();
        DateTime first = File.GetLastWriteTimeUtc(stamp);
        Run("-t:LendEmuGenerate").EnsureSuccess();
        Assert.That(File.GetLastWriteTimeUtc(stamp), Is.EqualTo(first));

        File.Delete(abi);
        Run("-t:LendEmuGenerate").EnsureSuccess();
        Assert.That(feed, Does.Not.Exist);

        File.AppendAllText(imported, "\noops");
        CommandResult broken = Run("-t:LendEmuGenerate", "-clp:ErrorsOnly");
        Assert.That(broken.ExitCode, Is.Not.Zero);
        Assert.That(broken.Output, Does.Contain($"{imported}(4,1): error SOL"));

        CommandResult Run(params string[] arguments) => Command.Run("dotnet", ["msbuild", "-nodeReuse:false", "-p:UseSharedCompilation=false", .. arguments], project.Folder.Root);
    }
}
