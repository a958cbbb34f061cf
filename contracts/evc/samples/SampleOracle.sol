// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4626} from "@openzeppelin/contracts/interfaces/IERC4626.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {IPriceOracle} from "../vaults/IPriceOracle.sol";
import {VaultOwned} from "../vaults/VaultOwned.sol";

/// @title Prices that its owner sets
/// @notice A vault's shares are worth their assets.
contract SampleOracle is IPriceOracle, VaultOwned {
    struct Price {
        bool isSet;
        uint248 perWholeToken;
    }

    mapping(address base => mapping(address quote => Price)) private _prices;
    mapping(address token => bool) private _isVault;

    /// @notice The pair has no price.
    error PO_NoPath();

    /// @notice Sets what one whole base token is worth, in the quote's smallest units. Owner only.
    function setPrice(address base, address quote, uint248 price) external onlyOwner {
        _prices[base][quote] = Price(true, price);
    }

    /// @notice Has a vault's shares valued through its asset. Owner only.
    function setResolvedAsset(address vault) external onlyOwner {
        _isVault[vault] = true;
    }

    /// @notice Values an amount, rounding down.
    function getQuote(uint256 amount, address base, address quote) public view returns (uint256) {
        if (base == quote) return amount;
        Price memory price = _prices[base][quote];
        if (price.isSet) return (price.perWholeToken * amount) / 10 ** IERC20Metadata(base).decimals();
        require(_isVault[base], PO_NoPath());
        return getQuote(IERC4626(base).convertToAssets(amount), IERC4626(base).asset(), quote);
    }
}
