// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

address constant SAPE = address(1);

enum AssetType {
    ERC20,
    ERC721
}

enum XTokenType {
    PhantomData,
    NToken,
    NTokenMoonBirds,
    NTokenUniswapV3,
    NTokenBAYC,
    NTokenMAYC,
    PToken,
    DelegationAwarePToken,
    RebasingPToken,
    PTokenAToken,
    PTokenStETH,
    PTokenSApe,
    NTokenBAKC
}

struct ReserveConfigurationMap {
    uint256 data;
}

struct UserConfigurationMap {
    uint256 data;
    uint256 auctionValidityTime;
}

struct ReserveData {
    ReserveConfigurationMap configuration;
    uint128 liquidityIndex;
    uint128 currentLiquidityRate;
    uint128 variableBorrowIndex;
    uint128 currentVariableBorrowRate;
    uint40 lastUpdateTimestamp;
    uint16 id;
    address xTokenAddress;
    address variableDebtTokenAddress;
    address interestRateStrategyAddress;
    address auctionStrategyAddress;
    uint128 accruedToTreasury;
}

struct ERC721SupplyParams {
    uint256 tokenId;
    bool useAsCollateral;
}

struct Auction {
    uint256 startTime;
}

struct AuctionData {
    address asset;
    uint256 tokenId;
    uint256 startTime;
    uint256 currentPriceMultiplier;
    uint256 maxPriceMultiplier;
    uint256 minExpPriceMultiplier;
    uint256 minPriceMultiplier;
    uint256 stepLinear;
    uint256 stepExp;
    uint256 tickLength;
}

struct ApeCompoundStrategy {
    uint8 ty;
    uint8 swapTokenOut;
    uint256 swapPercent;
}
