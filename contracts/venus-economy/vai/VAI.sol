// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Venus's stablecoin
/// @notice It has Dai's interface: wards mint, burning another's tokens spends allowance, and a permit is all or nothing.
contract VAI {
    /// @notice The name.
    string public constant name = "VAI Stablecoin";
    /// @notice The symbol.
    string public constant symbol = "VAI";
    /// @notice The version in the signing domain.
    string public constant version = "1";
    /// @notice The decimals.
    uint8 public constant decimals = 18;
    /// @notice The EIP-712 type of a permit.
    bytes32 public constant PERMIT_TYPEHASH = keccak256("Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)");

    uint256 private constant UNLIMITED = type(uint256).max;

    /// @notice The EIP-712 domain.
    bytes32 public immutable DOMAIN_SEPARATOR;
    /// @notice All tokens.
    uint256 public totalSupply;
    /// @notice 1 for those who may mint and name other wards.
    mapping(address account => uint256) public wards;
    /// @notice An account's tokens.
    mapping(address account => uint256) public balanceOf;
    /// @notice What a spender may still take.
    mapping(address holder => mapping(address spender => uint256)) public allowance;
    /// @notice The number of a holder's next permit.
    mapping(address holder => uint256) public nonces;

    /// @notice An allowance was set.
    event Approval(address indexed src, address indexed guy, uint256 wad);
    /// @notice Tokens moved.
    event Transfer(address indexed src, address indexed dst, uint256 wad);
    /// @notice The wards changed. `data` is the call, padded to 224 bytes.
    event LogNote(bytes4 indexed sig, address indexed usr, bytes32 indexed arg1, bytes32 indexed arg2, bytes data) anonymous;

    /// @notice Makes the deployer a ward.
    constructor(uint256 chainId_) {
        wards[msg.sender] = 1;
        bytes32 domainType = keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
        DOMAIN_SEPARATOR = keccak256(abi.encode(domainType, keccak256(bytes(name)), keccak256(bytes(version)), chainId_, this));
    }

    /// @notice Makes an account a ward. Wards only.
    function rely(address guy) external {
        _setWard(guy, 1);
    }

    /// @notice Dismisses a ward. Wards only.
    function deny(address guy) external {
        _setWard(guy, 0);
    }

    /// @notice Creates tokens. Wards only.
    function mint(address usr, uint256 wad) external {
        _requireWard();
        require(wad <= type(uint256).max - totalSupply, "VAI math error");
        totalSupply += wad;
        balanceOf[usr] += wad;
        emit Transfer(address(0), usr, wad);
    }

    /// @notice Destroys tokens.
    function burn(address usr, uint256 wad) external {
        _debit(usr, wad);
        totalSupply -= wad;
        emit Transfer(usr, address(0), wad);
    }

    /// @notice Sets an allowance.
    function approve(address usr, uint256 wad) external returns (bool) {
        _allow(msg.sender, usr, wad);
        return true;
    }

    /// @notice Sets an allowance to no limit or to 0, by signature. An expiry of 0 means none.
    function permit(address holder, address spender, uint256 nonce, uint256 expiry, bool allowed, uint8 v, bytes32 r, bytes32 s) external {
        bytes32 terms = keccak256(abi.encode(PERMIT_TYPEHASH, holder, spender, nonce, expiry, allowed));
        require(holder != address(0), "VAI/invalid-address-0");
        require(holder == ecrecover(keccak256(abi.encodePacked("\x19\x01", DOMAIN_SEPARATOR, terms)), v, r, s), "VAI/invalid-permit");
        require(expiry == 0 || block.timestamp <= expiry, "VAI/permit-expired");
        require(nonce == nonces[holder], "VAI/invalid-nonce");
        ++nonces[holder];
        _allow(holder, spender, allowed ? UNLIMITED : 0);
    }

    /// @notice Sends the caller's tokens.
    function transfer(address dst, uint256 wad) external returns (bool) {
        return transferFrom(msg.sender, dst, wad);
    }

    /// @notice `transfer` without an answer.
    function push(address usr, uint256 wad) external {
        transferFrom(msg.sender, usr, wad);
    }

    /// @notice Takes tokens for the caller.
    function pull(address usr, uint256 wad) external {
        transferFrom(usr, msg.sender, wad);
    }

    /// @notice `transferFrom` without an answer.
    function move(address src, address dst, uint256 wad) external {
        transferFrom(src, dst, wad);
    }

    /// @notice Moves tokens. A holder needs no allowance for his own.
    function transferFrom(address src, address dst, uint256 wad) public returns (bool) {
        _debit(src, wad);
        balanceOf[dst] += wad;
        emit Transfer(src, dst, wad);
        return true;
    }

    function _debit(address holder, uint256 amount) private {
        require(amount <= balanceOf[holder], "VAI/insufficient-balance");
        uint256 allowed = holder == msg.sender ? UNLIMITED : allowance[holder][msg.sender];
        require(amount <= allowed, "VAI/insufficient-allowance");
        if (allowed != UNLIMITED) allowance[holder][msg.sender] = allowed - amount;
        balanceOf[holder] -= amount;
    }

    function _allow(address holder, address spender, uint256 amount) private {
        allowance[holder][spender] = amount;
        emit Approval(holder, spender, amount);
    }

    function _setWard(address account, uint256 flag) private {
        _requireWard();
        wards[account] = flag;
        emit LogNote(msg.sig, msg.sender, bytes32(uint256(uint160(account))), 0, bytes.concat(msg.data[:36], new bytes(188)));
    }

    function _requireWard() private view {
        require(wards[msg.sender] == 1, "VAI/not-authorized");
    }
}
