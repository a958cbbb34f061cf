// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

uint256 constant APE_POOL = 0;
uint256 constant BAYC_POOL = 1;
uint256 constant MAYC_POOL = 2;
uint256 constant BAKC_POOL = 3;

struct SingleNft {
    uint32 tokenId;
    uint224 amount;
}

struct PairNft {
    uint128 mainTokenId;
    uint128 bakcTokenId;
}

struct PairNftDepositWithAmount {
    uint32 mainTokenId;
    uint32 bakcTokenId;
    uint184 amount;
}

struct PairNftWithdrawWithAmount {
    uint32 mainTokenId;
    uint32 bakcTokenId;
    uint184 amount;
    bool isUncommit;
}
