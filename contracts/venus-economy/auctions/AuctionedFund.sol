// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";

/// @title What both risk funds show to Shortfall
/// @notice The deriving contract keeps each pool's books, and says who may change the base asset.
abstract contract AuctionedFund is AccessControlled {
    /// @notice What auctions pay in.
    address public convertibleBaseAsset;
    /// @notice Who runs the auctions.
    address public shortfall;

    /// @notice The base asset changed.
    event ConvertibleBaseAssetUpdated(address indexed oldConvertibleBaseAsset, address indexed newConvertibleBaseAsset);
    /// @notice Shortfall changed.
    event ShortfallContractUpdated(address indexed oldShortfallContract, address indexed newShortfallContract);
    /// @notice An auction's prize was drawn.
    event TransferredReserveForAuction(address indexed comptroller, uint256 amount);

    /// @notice Sets Shortfall. Owner only.
    function setShortfallContractAddress(address shortfallContractAddress_) external onlyOwner {
        emit ShortfallContractUpdated(shortfall, Checks.nonzero(shortfallContractAddress_));
        shortfall = shortfallContractAddress_;
    }

    function _setBaseAsset(address asset) internal {
        emit ConvertibleBaseAssetUpdated(convertibleBaseAsset, asset);
        convertibleBaseAsset = asset;
    }
}
