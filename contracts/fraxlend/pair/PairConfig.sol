// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// The fields of a pair's `_configData`.
struct PairConfig {
    address asset;
    address collateral;
    address oracleMultiply;
    address oracleDivide;
    uint256 oracleNormalization;
    address rateContract;
    bytes rateInitData;
}

/// What a pair is fixed to, besides its `PairConfig`.
struct PairTerms {
    uint256 maxLtv;
    uint256 maturityDate;
    uint256 penaltyRate;
    bool listsBorrowers;
    bool listsLenders;
}

/// The fields are encoded one by one, which differs from their struct only by the offset in front.
function readConfig(bytes memory configData) pure returns (PairConfig memory) {
    return abi.decode(bytes.concat(abi.encode(32), configData), (PairConfig));
}
