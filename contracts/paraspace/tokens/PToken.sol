// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Errors} from "../Errors.sol";
import {XTokenType} from "../Types.sol";
import {IPool} from "./IPool.sol";
import {ReserveToken} from "./ReserveToken.sol";
import {ScaledToken} from "./ScaledToken.sol";

/// @title A claim on a reserve's tokens
/// @notice It holds the reserve's cash, and its balances earn interest.
contract PToken is ScaledToken {
    using SafeERC20 for IERC20;

    /// @notice The revision of the code.
    uint256 public constant PTOKEN_REVISION = 142;

    /// @notice The type of a signed approval.
    bytes32 public constant PERMIT_TYPEHASH =
        keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");

    /* solhint-disable var-name-mixedcase */
    /// @notice Who gets the reserve's fees.
    address public RESERVE_TREASURY_ADDRESS;
    /* solhint-enable var-name-mixedcase */

    /// @notice What a spender may move.
    mapping(address owner => mapping(address spender => uint256 amount)) public allowance;

    /// @notice An allowance changed.
    event Approval(address indexed owner, address indexed spender, uint256 value);

    /// @notice The token was bound to its reserve.
    event Initialized(
        address indexed underlyingAsset,
        address indexed pool,
        address treasury,
        address incentivesController,
        uint8 pTokenDecimals,
        string pTokenName,
        string pTokenSymbol,
        bytes params
    );

    /// @notice Binds the code to a pool.
    constructor(IPool pool) ReserveToken(pool) {}

    /// @notice Binds the token to its reserve, once.
    function initialize(
        IPool initializingPool,
        address treasury,
        address underlyingAsset,
        address incentivesController,
        uint8 pTokenDecimals,
        string memory pTokenName,
        string memory pTokenSymbol,
        bytes memory params
    ) external {
        _bind(initializingPool, underlyingAsset, incentivesController);
        (RESERVE_TREASURY_ADDRESS, decimals) = (treasury, pTokenDecimals);
        (_tokenName, _tokenSymbol) = (pTokenName, pTokenSymbol);
        emit Initialized(
            underlyingAsset,
            address(POOL),
            treasury,
            incentivesController,
            pTokenDecimals,
            pTokenName,
            pTokenSymbol,
            params
        );
    }

    /// @notice Mints, and says whether the balance was zero. Pool only.
    function mint(address caller, address onBehalfOf, uint256 amount, uint256 index) external onlyPool returns (bool) {
        return _mint(caller, onBehalfOf, amount, index);
    }

    /// @notice Burns, and pays as much of the asset. Pool only.
    function burn(address from, address receiverOfUnderlying, uint256 amount, uint256 index) external onlyPool {
        _burn(from, receiverOfUnderlying, amount, index);
        if (receiverOfUnderlying != address(this)) {
            IERC20(UNDERLYING_ASSET_ADDRESS).safeTransfer(receiverOfUnderlying, amount);
        }
    }

    /// @notice Mints to the treasury. Pool only.
    function mintToTreasury(uint256 amount, uint256 index) external onlyPool {
        if (amount != 0) _mint(address(POOL), RESERVE_TREASURY_ADDRESS, amount, index);
    }

    /// @notice Moves tokens with no check of health. Pool only.
    function transferOnLiquidation(address from, address to, uint256 value) external onlyPool {
        _move(from, to, value);
    }

    /// @notice Pays out of the reserve's cash. Pool only.
    function transferUnderlyingTo(address target, uint256 amount) external onlyPool {
        IERC20(UNDERLYING_ASSET_ADDRESS).safeTransfer(target, amount);
    }

    /// @notice Hears of a repayment, and has nothing to do. Pool only.
    function handleRepayment(address user, uint256 amount) external onlyPool {} // solhint-disable-line no-empty-blocks

    /// @notice Sends away any token but the reserve's. Pool admin only.
    function rescueTokens(address token, address to, uint256 amount) external onlyPoolAdmin {
        require(token != UNDERLYING_ASSET_ADDRESS, Errors.UNDERLYING_CANNOT_BE_RESCUED);
        IERC20(token).safeTransfer(to, amount);
    }

    /// @notice Moves the caller's tokens, if its loans stay covered.
    function transfer(address to, uint256 amount) external returns (bool) {
        return _transfer(msg.sender, to, amount);
    }

    /// @notice Moves another's tokens out of an allowance, if its loans stay covered.
    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        _approve(from, msg.sender, allowance[from][msg.sender] - amount);
        return _transfer(from, to, amount);
    }

    /// @notice Sets an allowance.
    function approve(address spender, uint256 amount) external returns (bool) {
        return _approve(msg.sender, spender, amount);
    }

    /// @notice Raises an allowance.
    function increaseAllowance(address spender, uint256 addedValue) external returns (bool) {
        return _approve(msg.sender, spender, allowance[msg.sender][spender] + addedValue);
    }

    /// @notice Lowers an allowance.
    function decreaseAllowance(address spender, uint256 subtractedValue) external returns (bool) {
        return _approve(msg.sender, spender, allowance[msg.sender][spender] - subtractedValue);
    }

    /// @notice Sets an allowance that the owner has signed.
    function permit(
        address owner,
        address spender,
        uint256 value,
        uint256 deadline,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) external {
        bytes32 message = keccak256(abi.encode(PERMIT_TYPEHASH, owner, spender, value, nonces[owner], deadline));
        _checkSignature(owner, deadline, message, v, r, s);
        _approve(owner, spender, value);
    }

    /// @notice The kind of token.
    function getXTokenType() external pure virtual returns (XTokenType) {
        return XTokenType.PToken;
    }

    function _index() internal view override returns (uint256) {
        return POOL.getReserveNormalizedIncome(UNDERLYING_ASSET_ADDRESS);
    }

    function _transfer(address from, address to, uint256 amount) private returns (bool) {
        (uint256 fromBefore, uint256 toBefore) = (balanceOf(from), balanceOf(to));
        _move(from, to, amount);
        POOL.finalizeTransfer(UNDERLYING_ASSET_ADDRESS, from, to, false, amount, fromBefore, toBefore);
        return true;
    }

    function _approve(address owner, address spender, uint256 amount) private returns (bool) {
        allowance[owner][spender] = amount;
        emit Approval(owner, spender, amount);
        return true;
    }
}
