// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SlotDerivation} from "@openzeppelin/contracts/utils/SlotDerivation.sol";
import {TransientSlot} from "@openzeppelin/contracts/utils/TransientSlot.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {Checks} from "../access/Checks.sol";
import {BoundValidator} from "./BoundValidator.sol";
import {IOracle, NATIVE_TOKEN} from "./IOracle.sol";
import {IResilientOracle} from "./IResilientOracle.sol";
import {OracleAssets} from "./OracleAssets.sol";
import {OracleSources} from "./OracleSources.sol";
import {CorrelatedTokenOracle} from "./correlated/CorrelatedTokenOracle.sol";

/// @title Prices that two sources agree on
/// @notice It gives the main price, or the fallback's, or reverts. It never gives zero.
contract ResilientOracle is OracleSources, TextPausable, IResilientOracle {
    using SlotDerivation for bytes32;
    using TransientSlot for *;

    /// @notice What a source that fails is taken to say.
    uint256 public constant INVALID_PRICE = 0;
    /// @notice Stands for the chain's own coin.
    address public constant NATIVE_TOKEN_ADDR = NATIVE_TOKEN;
    /// @notice The root of the pinned prices in transient storage.
    bytes32 public constant CACHE_SLOT = keccak256("venus.oracle.pinned-prices");

    /// @notice The market of the chain's own coin, or zero.
    address public immutable nativeMarket;
    /// @notice VAI, or zero.
    address public immutable vai;
    /// @notice Says whether two prices agree.
    BoundValidator public immutable boundValidator;

    /// @notice Creates the code for a proxy.
    constructor(address nativeMarketAddress, address vaiAddress, address boundValidator_) {
        boundValidator = BoundValidator(Checks.nonzeroByText(boundValidator_));
        nativeMarket = nativeMarketAddress;
        vai = vaiAddress;
    }

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
    }

    /// @notice Refuses all reads of prices. Guarded.
    function pause() external {
        _checkAllowed("pause()");
        _pause();
    }

    /// @notice Gives prices again. Guarded.
    function unpause() external {
        _checkAllowed("unpause()");
        _unpause();
    }

    /// @inheritdoc IResilientOracle
    function updatePrice(address vToken) external {
        updateAssetPrice(_assetOf(vToken));
    }

    /// @inheritdoc IResilientOracle
    function getUnderlyingPrice(address vToken) external view returns (uint256) {
        require(!paused, "resilient oracle is paused");
        return _price(_assetOf(vToken));
    }

    /// @inheritdoc IOracle
    function getPrice(address asset) external view returns (uint256) {
        require(!paused, "resilient oracle is paused");
        return _price(asset);
    }

    /// @inheritdoc IResilientOracle
    function updateAssetPrice(address asset) public {
        if (_pinned(asset).tload() != 0) return;
        address main = _source(asset, OracleRole.MAIN);
        // Only a capped source has a snapshot.
        // solhint-disable-next-line no-empty-blocks
        if (main != address(0)) try CorrelatedTokenOracle(main).updateSnapshot() {} catch {}
        if (_configs[asset].cachingEnabled) _pinned(asset).tstore(_price(asset));
    }

    function _assetOf(address vToken) private view returns (address) {
        return OracleAssets.assetOf(Checks.nonzeroByText(vToken), nativeMarket, vai);
    }

    function _price(address asset) private view returns (uint256) {
        uint256 pinned = _pinned(asset).tload();
        if (pinned != 0) return pinned;

        address pivotSource = _source(asset, OracleRole.PIVOT);
        uint256 pivot = _ask(pivotSource, asset);
        uint256 main = _ask(_source(asset, OracleRole.MAIN), asset);
        if (pivotSource == address(0) ? main != INVALID_PRICE : _agree(asset, main, pivot)) return main;

        uint256 spare = _ask(_source(asset, OracleRole.FALLBACK), asset);
        if (_agree(asset, spare, pivot)) return spare;
        require(_agree(asset, main, spare), "invalid resilient oracle price");
        return main;
    }

    function _ask(address source, address asset) private view returns (uint256) {
        if (source == address(0)) return INVALID_PRICE;
        try IOracle(source).getPrice(asset) returns (uint256 price) {
            return price;
        } catch {
            return INVALID_PRICE;
        }
    }

    function _agree(address asset, uint256 reported, uint256 anchor) private view returns (bool) {
        return reported != INVALID_PRICE && anchor != INVALID_PRICE && boundValidator.validatePriceWithAnchorPrice(asset, reported, anchor);
    }

    function _pinned(address asset) private pure returns (TransientSlot.Uint256Slot) {
        return CACHE_SLOT.deriveMapping(asset).asUint256();
    }
}
