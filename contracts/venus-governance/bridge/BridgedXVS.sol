// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {TextERC20} from "../../common/legacy/TextERC20.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {ZeroAddressNotAllowed} from "../../venus/access/Checks.sol";
import {IAccessControlManager} from "../../venus/access/IAccessControlManager.sol";

/// @title XVS on another chain
/// @notice Each bridge mints up to its cap, and burns no more than it minted. The access control manager guards all but transfers.
contract BridgedXVS is TextERC20, TextOwnable, TextPausable {
    /// @notice Who says what is allowed.
    address public accessControlManager;
    /// @notice The most that a bridge may have minted.
    mapping(address minter => uint256) public minterToCap;
    /// @notice What a bridge has minted, less what it burned.
    mapping(address minter => uint256) public minterToMintedAmount;
    /// @notice Whether an account may neither send nor receive.
    mapping(address user => bool) public isBlackListed;

    /// @notice The manager changed.
    event NewAccessControlManager(address indexed oldAccessControlManager, address indexed newAccessControlManager);
    /// @notice An account joined or left the blacklist.
    event BlacklistUpdated(address indexed user, bool value);
    /// @notice A cap changed.
    event MintCapChanged(address indexed minter, uint256 amount);
    /// @notice The room below a cap shrank.
    event MintLimitDecreased(address indexed minter, uint256 newLimit);
    /// @notice The room below a cap grew.
    event MintLimitIncreased(address indexed minter, uint256 newLimit);
    /// @notice One bridge took over another's minted total.
    event MintedTokensMigrated(address indexed source, address indexed destination);

    error AccountBlacklisted(address user);
    error AddressesMustDiffer();
    error MintLimitExceed();
    error MintedAmountExceed();
    error NewCapNotGreaterThanMintedTokens();
    error Unauthorized();

    /// @notice Makes the deployer the owner.
    constructor(address accessControlManager_) ERC20("Venus XVS", "XVS") {
        require(accessControlManager_ != address(0), ZeroAddressNotAllowed());
        accessControlManager = accessControlManager_;
    }

    /// @notice Mints within the caller's cap.
    function mint(address account, uint256 amount) external whenNotPaused {
        _checkAllowed("mint(address,uint256)");
        _book(msg.sender, amount);
        if (account != address(0)) _checkOpen(address(0), account);
        _issue(account, amount);
    }

    /// @notice Burns an account's tokens, and frees that much of the caller's cap.
    function burn(address account, uint256 amount) external whenNotPaused {
        _checkAllowed("burn(address,uint256)");
        if (account != address(0)) _checkOpen(account, address(0));
        _destroy(account, amount);
        _unbook(msg.sender, amount);
    }

    /// @notice Moves one bridge's minted total to another.
    function migrateMinterTokens(address source, address destination) external {
        _checkAllowed("migrateMinterTokens(address,address)");
        require(source != destination, AddressesMustDiffer());
        _book(destination, minterToMintedAmount[source]);
        _unbook(source, minterToMintedAmount[source]);
        emit MintedTokensMigrated(source, destination);
    }

    /// @notice Sets a cap, no lower than the minted total.
    function setMintCap(address minter, uint256 amount) external {
        _checkAllowed("setMintCap(address,uint256)");
        require(amount >= minterToMintedAmount[minter], NewCapNotGreaterThanMintedTokens());
        minterToCap[minter] = amount;
        emit MintCapChanged(minter, amount);
    }

    /// @notice Puts an account on the blacklist, or takes it off.
    function updateBlacklist(address user, bool value) external {
        _checkAllowed("updateBlacklist(address,bool)");
        isBlackListed[user] = value;
        emit BlacklistUpdated(user, value);
    }

    /// @notice Stops every transfer, mint and burn.
    function pause() external {
        _checkAllowed("pause()");
        _pause();
    }

    /// @notice Ends the pause.
    function unpause() external {
        _checkAllowed("unpause()");
        _unpause();
    }

    /// @notice Changes the manager. Owner only.
    function setAccessControlManager(address manager) external onlyOwner {
        require(manager != address(0), ZeroAddressNotAllowed());
        emit NewAccessControlManager(accessControlManager, manager);
        accessControlManager = manager;
    }

    /// @inheritdoc ERC20
    function transfer(address to, uint256 amount) public override returns (bool) {
        if (to != address(0)) _checkOpen(msg.sender, to);
        return super.transfer(to, amount);
    }

    /// @inheritdoc ERC20
    function transferFrom(address from, address to, uint256 amount) public override returns (bool) {
        // A short allowance and a zero address are reported first.
        if (from != address(0) && to != address(0) && allowance(from, msg.sender) >= amount) _checkOpen(from, to);
        return super.transferFrom(from, to, amount);
    }

    function _book(address minter, uint256 amount) private {
        uint256 minted = minterToMintedAmount[minter] += amount;
        require(minted <= minterToCap[minter], MintLimitExceed());
        emit MintLimitDecreased(minter, minterToCap[minter] - minted);
    }

    function _unbook(address minter, uint256 amount) private {
        require(amount <= minterToMintedAmount[minter], MintedAmountExceed());
        minterToMintedAmount[minter] -= amount;
        emit MintLimitIncreased(minter, minterToCap[minter] - minterToMintedAmount[minter]);
    }

    function _checkOpen(address from, address to) private view whenNotPaused {
        require(!isBlackListed[to], AccountBlacklisted(to));
        require(!isBlackListed[from], AccountBlacklisted(from));
    }

    function _checkAllowed(string memory signature) private view {
        require(IAccessControlManager(accessControlManager).isAllowedToCall(msg.sender, signature), Unauthorized());
    }
}
