// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {AccessControlled} from "../../access/AccessControlled.sol";
import {Checks} from "../../access/Checks.sol";
import {IOracle, NATIVE_TOKEN} from "../IOracle.sol";
import {OracleAssets} from "../OracleAssets.sol";

/// @title Pyth's contract
/// @notice A price is `price` times ten to the `expo`.
interface IPyth {
    /// @notice The latest price; it reverts if that is too old.
    function getPriceNoOlderThan(bytes32 id, uint256 age) external view returns (int64 price, uint64 conf, int32 expo, uint256 publishTime);
}

/// @title Prices from Pyth
/// @notice Pyth itself refuses a stale price.
contract PythOracle is AccessControlled, IOracle {
    struct TokenConfig {
        bytes32 pythId;
        address asset;
        uint64 maxStalePeriod;
    }

    /// @notice One, with 18 decimals.
    uint256 public constant EXP_SCALE = WAD;
    /// @notice Stands for the chain's own coin.
    address public constant BNB_ADDR = NATIVE_TOKEN;

    /// @notice The market of the chain's own coin.
    address public immutable vBnb;
    /// @notice VAI.
    address public immutable vai;

    /// @notice Pyth's contract.
    IPyth public underlyingPythOracle;
    /// @notice Each asset's feed, and how many seconds old its answer may be.
    mapping(address asset => TokenConfig) public tokenConfigs;

    /// @notice Pyth's contract changed.
    event PythOracleSet(address indexed oldPythOracle, address indexed newPythOracle);
    /// @notice An asset's feed was set.
    event TokenConfigAdded(address indexed vToken, bytes32 indexed pythId, uint64 indexed maxStalePeriod);

    /// @notice Creates the code for a proxy.
    constructor(address vBnbAddress, address vaiAddress) {
        vBnb = Checks.nonzeroByText(vBnbAddress);
        vai = Checks.nonzeroByText(vaiAddress);
    }

    /// @notice Makes the caller the owner.
    function initialize(address underlyingPythOracle_, address accessControlManager_) external initializer(1) {
        Checks.nonzeroByText(underlyingPythOracle_);
        _initializeAccess(accessControlManager_);
        _setPyth(underlyingPythOracle_);
    }

    /// @notice Changes Pyth's contract. Guarded.
    function setUnderlyingPythOracle(address underlyingPythOracle_) external {
        Checks.nonzeroByText(underlyingPythOracle_);
        _checkAllowed("setUnderlyingPythOracle(address)");
        _setPyth(underlyingPythOracle_);
    }

    /// @notice Sets the feeds of several assets. Guarded.
    function setTokenConfigs(TokenConfig[] calldata tokenConfigs_) external {
        require(tokenConfigs_.length != 0, "length can't be 0");
        for (uint256 i = 0; i < tokenConfigs_.length; ++i) setTokenConfig(tokenConfigs_[i]);
    }

    /// @notice The price of a market's asset.
    function getUnderlyingPrice(address vToken) external view returns (uint256) {
        address asset = OracleAssets.assetOf(vToken, vBnb, vai);
        return _price(asset, vToken == vai ? 18 : OracleAssets.decimalsOf(asset));
    }

    /// @inheritdoc IOracle
    function getPrice(address asset) external view returns (uint256) {
        return _price(asset, OracleAssets.decimalsOf(asset));
    }

    /// @notice Sets an asset's feed. Guarded.
    function setTokenConfig(TokenConfig calldata tokenConfig) public {
        Checks.nonzeroByText(tokenConfig.asset);
        _checkAllowed("setTokenConfig(TokenConfig)");
        require(tokenConfig.maxStalePeriod != 0, "max stale period cannot be 0");
        tokenConfigs[tokenConfig.asset] = tokenConfig;
        emit TokenConfigAdded(tokenConfig.asset, tokenConfig.pythId, tokenConfig.maxStalePeriod);
    }

    function _price(address asset, uint256 decimals) private view returns (uint256) {
        TokenConfig storage config = tokenConfigs[asset];
        require(config.asset != address(0), "asset doesn't exist");
        (int64 price, , int32 exponent, ) = underlyingPythOracle.getPriceNoOlderThan(config.pythId, config.maxStalePeriod);
        require(price >= 0, "SafeCast: value must be positive");
        require(price != 0, "invalid pyth oracle price");
        uint256 scaled = uint64(price) * WAD;
        uint256 priceWad = exponent > 0 ? scaled * 10 ** uint32(exponent) : scaled / 10 ** uint32(-exponent);
        return priceWad * 10 ** (18 - decimals);
    }

    function _setPyth(address pyth) private {
        emit PythOracleSet(address(underlyingPythOracle), pyth);
        underlyingPythOracle = IPyth(pyth);
    }
}
