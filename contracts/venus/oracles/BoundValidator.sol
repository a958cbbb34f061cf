// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {AccessControlled} from "../access/AccessControlled.sol";

/// @title Tells whether two prices agree
/// @notice They do if the anchor over the reported price lies within the asset's bounds.
contract BoundValidator is AccessControlled {
    struct ValidateConfig {
        address asset;
        uint256 upperBoundRatio;
        uint256 lowerBoundRatio;
    }

    /// @notice Each asset's bounds, scaled by 1e18.
    mapping(address asset => ValidateConfig) public validateConfigs;

    /// @notice An asset's bounds were set.
    event ValidateConfigAdded(address indexed asset, uint256 indexed upperBound, uint256 indexed lowerBound);

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Sets the bounds of several assets. Guarded.
    function setValidateConfigs(ValidateConfig[] calldata configs) external {
        require(configs.length != 0, "invalid validate config length");
        for (uint256 i = 0; i < configs.length; ++i) setValidateConfig(configs[i]);
    }

    /// @notice Whether the prices agree. Both bounds are inclusive.
    function validatePriceWithAnchorPrice(address asset, uint256 reportedPrice, uint256 anchorPrice) external view returns (bool) {
        ValidateConfig storage bounds = validateConfigs[asset];
        require(bounds.upperBoundRatio != 0, "validation config not exist");
        require(anchorPrice != 0, "anchor price is not valid");
        if (reportedPrice == 0) return false;
        uint256 ratioWad = WadMath.divWadDown(anchorPrice, reportedPrice);
        return bounds.lowerBoundRatio <= ratioWad && ratioWad <= bounds.upperBoundRatio;
    }

    /// @notice Sets an asset's bounds. Guarded.
    function setValidateConfig(ValidateConfig calldata config) public {
        _checkAllowed("setValidateConfig(ValidateConfig)");
        require(config.asset != address(0), "asset can't be zero address");
        require(config.upperBoundRatio != 0 && config.lowerBoundRatio != 0, "bound must be positive");
        require(config.upperBoundRatio > config.lowerBoundRatio, "upper bound must be higher than lowner bound");
        validateConfigs[config.asset] = config;
        emit ValidateConfigAdded(config.asset, config.upperBoundRatio, config.lowerBoundRatio);
    }
}
