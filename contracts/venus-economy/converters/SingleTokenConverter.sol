// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {TokenConverter} from "./TokenConverter.sol";

/// @title A converter that keeps no books
/// @notice All that it holds is for sale, and its base asset is passed on as it comes.
contract SingleTokenConverter is TokenConverter {
    /// @notice What it buys.
    address public baseAsset;

    /// @notice The base asset changed.
    event BaseAssetUpdated(address indexed oldBaseAsset, address indexed newBaseAsset);

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, address priceOracle_, address destinationAddress_, address baseAsset_, uint256 minAmountToConvert_) external initializer(1) {
        _setBaseAsset(baseAsset_);
        _initializeConverter(accessControlManager_, priceOracle_, destinationAddress_, minAmountToConvert_);
    }

    /// @notice Sets the base asset. Owner only.
    function setBaseAsset(address baseAsset_) external onlyOwner {
        _setBaseAsset(baseAsset_);
    }

    /// @notice All that it holds of a token.
    function balanceOf(address tokenAddress) public view override returns (uint256 tokenBalance) {
        return TokenMoves.held(tokenAddress);
    }

    function _receiveIncome(address comptroller, address asset) internal override returns (uint256) {
        uint256 held = balanceOf(asset);
        if (asset != baseAsset) return held;
        TokenMoves.push(asset, destinationAddress, held);
        emit AssetTransferredToDestination(destinationAddress, comptroller, asset, held);
        return 0;
    }

    function _baseAsset() internal view override returns (address) {
        return baseAsset;
    }

    function _setBaseAsset(address asset) private {
        emit BaseAssetUpdated(baseAsset, Checks.nonzero(asset));
        baseAsset = asset;
    }
}
