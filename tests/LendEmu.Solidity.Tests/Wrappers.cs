using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LendEmu.Solidity.Tests;

/// <summary>Generates wrappers and compiles them in memory.</summary>
internal static class Wrappers
{
    private static readonly MetadataReference[] References = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
        .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "LendEmu" or "Nethereum" or "netstandard")
        .Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>Single quotes stand for double ones.</summary>
    public static Artifact Read(string json, string file = "Sample.json")
    {
        using var folder = new TempFolder();
        return ArtifactReader.Read(folder.Write(file, json.Replace('\'', '"')));
    }

    public static string Generate(string json) => WrapperGenerator.Generate([Read(json)], "Test").Values.Single();

    /// <summary>Fails on any warning, those about documentation and nullability included.</summary>
    public static Assembly Compile(params IEnumerable<string> sources)
    {
        var parsing = new CSharpParseOptions(LanguageVersion.CSharp14, DocumentationMode.Diagnose);
        var compilation = CSharpCompilation.Create(
            $"Wrappers{Guid.NewGuid():N}",
            sources.Select(source => CSharpSyntaxTree.ParseText(source, parsing)),
            References,
            new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));
        using MemoryStream image = new(), docs = new();

        // CS1701 and CS1702 are about the versions of referenced assemblies; the SDK turns them off too.
        Assert.That(
            compilation.Emit(image, xmlDocumentationStream: docs).Diagnostics
                .Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id is not ("CS1701" or "CS1702")).Select(found => found.ToString()),
            Is.Empty);
        return Assembly.Load(image.ToArray());
    }

    public static Type CompileSample(string json) => Compile(Generate(json)).GetType("Test.Sample");

    public static IEnumerable<MethodInfo> FunctionsOf(Type wrapper) =>
        wrapper.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).Where(method => method.ReturnType.IsAssignableTo(typeof(ContractCall)));

    /// <summary>Calls each function with plain arguments, and gives its C# name and the call that it made.</summary>
    public static List<(string Name, ContractCall Call)> CallAll(Type wrapper)
    {
        using var chain = new DevChain();
        object contract = Activator.CreateInstance(wrapper, Connection.To(chain), Address.Zero);
        return [.. FunctionsOf(wrapper).Zip(((Contract)contract).Abi.Functions, (method, function) =>
            (method.Name, (ContractCall)method.Invoke(contract, [.. method.GetParameters().Zip(function.Inputs, (own, input) => ValueOf(own.ParameterType, input.Type))])))];
    }

    private static object ValueOf(Type type, Contracts.AbiType abi)
    {
        if (abi.Element is not null)
        {
            var items = Array.CreateInstance(type.GenericTypeArguments[0], Math.Max(abi.Size, 1));
            Enumerable.Range(0, items.Length).ToList().ForEach(index => items.SetValue(ValueOf(type.GenericTypeArguments[0], abi.Element), index));
            return items;
        }

        return type == typeof(string) ? "text"
            : type == typeof(Bytes) ? new Bytes(new byte[abi.Size])
            : type.IsValueType ? Activator.CreateInstance(type)
            : Activator.CreateInstance(type, [.. type.GetConstructors()[0].GetParameters().Zip(abi.Fields, (own, field) => ValueOf(own.ParameterType, field.Type))]);
    }
}
