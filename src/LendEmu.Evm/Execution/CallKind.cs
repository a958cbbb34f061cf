namespace LendEmu;

/// <summary>How one account entered another.</summary>
public enum CallKind
{
    /// <summary>CALL, or a transaction with a recipient.</summary>
    Call,

    /// <summary>STATICCALL.</summary>
    StaticCall,

    /// <summary>DELEGATECALL.</summary>
    DelegateCall,

    /// <summary>CALLCODE.</summary>
    CallCode,

    /// <summary>CREATE, or a transaction with no recipient.</summary>
    Create,

    /// <summary>CREATE2.</summary>
    Create2,

    /// <summary>The transfer that SELFDESTRUCT makes.</summary>
    SelfDestruct,
}
