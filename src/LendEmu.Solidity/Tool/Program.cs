namespace LendEmu.Solidity;

/// <summary>The entry point for the MSBuild targets and for the script that rebuilds abi/.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            return args switch
            {
                ["wrappers", string request] => MSBuildStep.Run(request, Console.Out) ? 0 : 1,
                ["build" or "check", string sources, string folder] => Build(sources, folder, checkOnly: args[0] == "check"),
                _ => throw new InputException("usage: wrappers REQUEST | build SOURCES FOLDER | check SOURCES FOLDER"),
            };
        }
        catch (InputException mistake)
        {
            Console.WriteLine(MSBuildStep.Format(mistake));
            return 1;
        }
    }

    private static int Build(string sources, string folder, bool checkOnly)
    {
        BuildResult result = SolidityBuild.Run([sources], folder, new(), checkOnly);
        result.Print(folder, Console.Out, Console.Error);
        return result.Succeeded ? 0 : 1;
    }
}
