using System.ComponentModel;

namespace LendEmu.Contracts;

/// <summary>Lists a generated wrapper whose code traces can recognise.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class DeployableAttribute(Type wrapper) : Attribute
{
    /// <summary>The wrapper.</summary>
    public Type Wrapper { get; } = wrapper;
}
