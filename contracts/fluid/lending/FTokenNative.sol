// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {WrappedEtherToken} from "../../common/tokens/WrappedEtherToken.sol";
import {Funds} from "../base/Funds.sol";
import {NATIVE} from "../base/Units.sol";
import {FTokenCore} from "./FTokenCore.sol";
import {FTokenSignatures} from "./FTokenSignatures.sol";
import {IPermit2, PERMIT2} from "./IPermit2.sol";
import {LendingFactory} from "./LendingFactory.sol";

/// @title An fToken that lends ether
/// @notice Its ERC-4626 asset is wrapped ether, and it takes and pays plain ether too. Its factory knows it as "NativeUnderlying".
contract FTokenNative is FTokenSignatures {
    /// @notice The address that stands for ether at the Liquidity layer.
    address public constant NATIVE_TOKEN_ADDRESS = NATIVE;

    /// @notice Creates the token.
    constructor(address liquidity, LendingFactory lendingFactory, address wrappedEther) FTokenCore(liquidity, lendingFactory, wrappedEther, NATIVE) {}

    /// @notice Accepts ether on its way to or from being wrapped.
    receive() external payable {}

    /// @notice Lends the ether that is sent.
    function depositNative(address receiver) external payable returns (uint256 shares) {
        return _deposit(msg.value, receiver, false);
    }

    /// @notice Takes ether back.
    function withdrawNative(uint256 assets, address receiver, address owner) external returns (uint256 shares) {
        return _withdraw(assets == ALL ? _worth(ALL, owner) : assets, receiver, owner, receiver);
    }

    /// @notice Takes back, as ether, what the shares are worth.
    function redeemNative(uint256 shares, address receiver, address owner) external returns (uint256 assets) {
        assets = _worth(shares, owner);
        _withdraw(assets, receiver, owner, receiver);
    }

    function _depositAsset(uint256 assets, address receiver, bool throughPermit2) internal override returns (uint256) {
        if (throughPermit2) IPermit2(PERMIT2).transferFrom(msg.sender, address(this), SafeCast.toUint160(assets), ASSET);
        else Funds.pull(ASSET, msg.sender, address(this), assets);
        WrappedEtherToken(payable(ASSET)).withdraw(assets);
        return _deposit(assets, receiver, false);
    }

    function _withdrawAsset(uint256 assets, address receiver, address owner) internal override returns (uint256 shares) {
        shares = _withdraw(assets, receiver, owner, address(this));
        WrappedEtherToken(payable(ASSET)).deposit{value: assets}();
        Funds.pay(ASSET, receiver, assets);
    }
}
