// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {FTokenActions} from "./FTokenActions.sol";
import {IPermit2, PERMIT2} from "./IPermit2.sol";
import {LendingErrors} from "./LendingErrors.sol";

/// @title An fToken's functions that take a signature in place of an approval
/// @notice Deposits take the asset's own permit or Permit2's; withdrawals take the fToken's.
abstract contract FTokenSignatures is FTokenActions {
    /// @notice Lends assets, with the asset's EIP-2612 permit for that amount.
    function depositWithSignatureEIP2612(uint256 assets, address receiver, uint256 minAmountOut, uint256 deadline, bytes memory signature)
        external
        returns (uint256 shares)
    {
        _permitAsset(assets, deadline, signature);
        return deposit(assets, receiver, minAmountOut);
    }

    /// @notice Lends what the shares cost, with the asset's EIP-2612 permit for that cost.
    function mintWithSignatureEIP2612(uint256 shares, address receiver, uint256 maxAssets, uint256 deadline, bytes memory signature)
        external
        returns (uint256 assets)
    {
        _permitAsset(previewMint(shares), deadline, signature);
        return mint(shares, receiver, maxAssets);
    }

    /// @notice Lends assets through Permit2.
    function depositWithSignature(uint256 assets, address receiver, uint256 minAmountOut, IPermit2.PermitSingle calldata permit_, bytes calldata signature)
        external
        returns (uint256 shares)
    {
        IPermit2(PERMIT2).permit(msg.sender, permit_, signature);
        return _atLeast(_depositAsset(assets, receiver, true), minAmountOut);
    }

    /// @notice Lends what the shares cost through Permit2.
    function mintWithSignature(uint256 shares, address receiver, uint256 maxAssets, IPermit2.PermitSingle calldata permit_, bytes calldata signature)
        external
        returns (uint256 assets)
    {
        IPermit2(PERMIT2).permit(msg.sender, permit_, signature);
        assets = _atMost(previewMint(shares), maxAssets);
        _depositAsset(assets, receiver, true);
    }

    /// @notice Takes another's assets back, with the owner's permit for so many shares.
    function withdrawWithSignature(
        uint256 sharesToPermit,
        uint256 assets,
        address receiver,
        address owner,
        uint256 maxSharesBurn,
        uint256 deadline,
        bytes memory signature
    ) external returns (uint256 shares) {
        _permitShares(owner, sharesToPermit, deadline, signature);
        return withdraw(assets, receiver, owner, maxSharesBurn);
    }

    /// @notice Redeems another's shares, with the owner's permit for them.
    function redeemWithSignature(uint256 shares, address receiver, address owner, uint256 minAmountOut, uint256 deadline, bytes memory signature)
        external
        returns (uint256 assets)
    {
        _permitShares(owner, shares, deadline, signature);
        return redeem(shares, receiver, owner, minAmountOut);
    }

    function _permitAsset(uint256 amount, uint256 deadline, bytes memory signature) private {
        (uint8 v, bytes32 r, bytes32 s) = ECDSA.parse(signature);
        IERC20Permit(ASSET).permit(msg.sender, address(this), amount, deadline, v, r, s);
    }

    function _permitShares(address owner, uint256 shares, uint256 deadline, bytes memory signature) private {
        LendingErrors.ensure(msg.sender != owner, LendingErrors.PERMIT_FROM_OWNER);
        (uint8 v, bytes32 r, bytes32 s) = ECDSA.parse(signature);
        permit(owner, msg.sender, shares, deadline, v, r, s);
    }
}
