// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {IPriceSource} from "./IPriceSource.sol";

/// @title One price from two sources
/// @notice The primary wins whenever it answers. If both answer, they must be close.
contract InitOracle is IPriceSource, UnderAccessControl {
    using WadMath for uint256;

    /// @notice A token's first source.
    mapping(address token => address source) public primarySources;

    /// @notice A token's second source, or zero.
    mapping(address token => address source) public secondarySources;

    /// @notice The most that the higher answer may be, over the lower.
    mapping(address token => uint256 ratio) public maxPriceDeviations_e18;

    /// @notice Creates the code for the proxy.
    constructor(AccessControlManager acm) UnderAccessControl(acm) {}

    /// @notice Sets first sources. Governor only.
    function setPrimarySources(address[] calldata tokens, address[] calldata sources) external {
        _assign(primarySources, tokens, sources);
    }

    /// @notice Sets second sources. Governor only.
    function setSecondarySources(address[] calldata tokens, address[] calldata sources) external {
        _assign(secondarySources, tokens, sources);
    }

    /// @notice Sets how far apart the sources may be. Governor only.
    function setMaxPriceDeviations_e18(address[] calldata tokens, uint256[] calldata ratios) external onlyGovernor {
        require(tokens.length == ratios.length, Errors.LENGTHS_DIFFER);
        for (uint256 i = 0; i < tokens.length; ++i) {
            require(ratios[i] >= WAD, Errors.DEVIATION_LIMIT_TOO_LOW);
            maxPriceDeviations_e18[tokens[i]] = ratios[i];
        }
    }

    /// @notice Reads several prices.
    function getPrices_e36(address[] calldata tokens) external view returns (uint256[] memory prices) {
        prices = new uint256[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) prices[i] = getPrice_e36(tokens[i]);
    }

    /// @inheritdoc IPriceSource
    function getPrice_e36(address token) public view returns (uint256) {
        require(primarySources[token] != address(0), Errors.NO_PRIMARY_SOURCE);
        (bool hasFirst, uint256 first) = _ask(primarySources[token], token);
        (bool hasSecond, uint256 second) = _ask(secondarySources[token], token);
        require(hasFirst || hasSecond, Errors.NO_VALID_SOURCE);
        if (hasFirst && hasSecond) {
            uint256 ratio = Math.max(first, second).divWadDown(Math.min(first, second));
            require(ratio <= maxPriceDeviations_e18[token], Errors.TOO_MUCH_DEVIATION);
        }
        return hasFirst ? first : second;
    }

    function _assign(mapping(address => address) storage slots, address[] calldata tokens, address[] calldata sources) private onlyGovernor {
        require(tokens.length == sources.length, Errors.LENGTHS_DIFFER);
        for (uint256 i = 0; i < tokens.length; ++i) slots[tokens[i]] = sources[i];
    }

    function _ask(address source, address token) private view returns (bool hasAnswered, uint256 price) {
        if (source == address(0)) return (false, 0);
        try IPriceSource(source).getPrice_e36(token) returns (uint256 answer) {
            return (true, answer);
        } catch {
            return (false, 0);
        }
    }
}
