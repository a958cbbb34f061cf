// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {VAISettings} from "./VAISettings.sol";

/// @title The stability fee
/// @notice The index is a sum and not a product, and past interest is kept apart from the principal, so the fee never compounds.
abstract contract VAIInterest is VAISettings {
    using WadMath for uint256;

    /// @notice Where the index starts.
    uint256 public constant INITIAL_VAI_MINT_INDEX = WAD;

    uint256 private constant BLOCKS_PER_YEAR = 70_080_000;

    /// @notice The fee on one VAI since the start, plus one.
    uint256 public vaiMintIndex;
    /// @notice The part of an account's booked debt that is interest.
    mapping(address minter => uint256) public pastVAIInterest;

    mapping(address minter => uint256) internal _indexAtLastMint;
    uint256 private _accrualBlock;

    /// @notice Starts the index, with no cap on minting. Admin only.
    function initialize() external onlyAdmin {
        require(vaiMintIndex == 0, "already initialized");
        (vaiMintIndex, _accrualBlock, mintCap) = (INITIAL_VAI_MINT_INDEX, block.number, type(uint256).max);
    }

    /// @notice The blocks over which the yearly rate is spread, whatever the chain mines.
    function getBlocksPerYear() external pure returns (uint256) {
        return BLOCKS_PER_YEAR;
    }

    /// @notice Moves the index to this block.
    function accrueVAIInterest() public {
        vaiMintIndex += getVAIRepayRatePerBlock() * (block.number - _accrualBlock);
        _accrualBlock = block.number;
    }

    /// @notice The yearly rate.
    function getVAIRepayRate() public view returns (uint256) {
        if (baseRateMantissa == 0 || floatRateMantissa == 0) return baseRateMantissa;
        return baseRateMantissa + Math.saturatingSub(WAD, comptroller.oracle().getUnderlyingPrice(address(_vai))).mulWadDown(floatRateMantissa);
    }

    /// @notice The rate per block.
    function getVAIRepayRatePerBlock() public view returns (uint256) {
        return getVAIRepayRate() / BLOCKS_PER_YEAR;
    }

    /// @notice The index when an account last minted. A repayment does not move it.
    function getVAIMinterInterestIndex(address minter) public view returns (uint256) {
        return Math.max(_indexAtLastMint[minter], INITIAL_VAI_MINT_INDEX);
    }

    /// @notice An account's debt as of the last accrual.
    function getVAIRepayAmount(address account) public view returns (uint256) {
        uint256 booked = comptroller.mintedVAIs(account);
        return booked + (vaiMintIndex - getVAIMinterInterestIndex(account)).mulWadDown(booked - pastVAIInterest[account]);
    }

    /// @notice How a repayment is split.
    /// @return principal What is burnt.
    /// @return interest What goes to the receiver.
    /// @return pastInterest The part of that which was booked already.
    function getVAICalculateRepayAmount(address borrower, uint256 repayAmount) public view returns (uint256 principal, uint256 interest, uint256 pastInterest) {
        uint256 debt = getVAIRepayAmount(borrower);
        pastInterest = pastVAIInterest[borrower];
        principal = comptroller.mintedVAIs(borrower) - pastInterest;
        uint256 partWad = repayAmount >= debt ? WAD : repayAmount.divWadDown(debt);
        return (principal.mulWadDown(partWad), (debt - principal).mulWadDown(partWad), pastInterest.mulWadDown(partWad));
    }
}
