// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {InterestModel} from "../models/InterestModel.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Pages} from "../platform/Pages.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {ATerra} from "./ATerra.sol";
import {IOverseer} from "./IOverseer.sol";

/// @title The market's books, and how they grow with each block
/// @notice There is no reserve factor: reserves are whatever depositors would earn above the target rate.
abstract contract MarketBooks is StableHolder {
    using WadMath for uint256;
    using EnumerableSet for EnumerableSet.AddressSet;

    // All are decimals, but for the two heights and the supply.
    struct State {
        uint256 totalLiabilities;
        uint256 totalReserves;
        uint256 lastInterestUpdated;
        uint256 lastRewardUpdated;
        uint256 globalInterestIndex;
        uint256 globalRewardIndex;
        uint256 ancEmissionRate;
        uint256 prevAterraSupply;
        uint256 prevExchangeRate;
    }

    struct BorrowerInfo {
        address borrower;
        uint256 interestIndex;
        uint256 rewardIndex;
        uint256 loanAmount;
        uint256 pendingRewards;
    }

    /// @notice The depositors' token.
    ATerra public immutable aterraContract;

    State internal _state;

    /// @notice The overseer.
    IOverseer public overseerContract;
    /// @notice The borrow rate's model.
    InterestModel public interestModel;

    mapping(address borrower => BorrowerInfo) private _borrowers;
    EnumerableSet.AddressSet private _everBorrowed;

    constructor() {
        aterraContract = new ATerra(IERC20Metadata(address(_stable)).decimals());
    }

    /// @notice Gives the books as they would be at a height; 0 for now.
    function state(uint256 blockHeight) external view returns (State memory) {
        if (blockHeight == 0) blockHeight = block.number;
        require(blockHeight >= _state.lastInterestUpdated, "block_height must bigger than last_interest_updated");
        return _accrued(blockHeight, 0);
    }

    /// @notice Gives the exchange rate at a height, where some of the cash is a subsidy. With a height of 0 nothing accrues.
    function epochState(uint256 blockHeight, uint256 distributedInterest) external view returns (uint256 exchangeRate, uint256 aterraSupply) {
        require(blockHeight == 0 || blockHeight >= _state.lastInterestUpdated, "block_height must bigger than last_interest_updated");
        return (_exchangeRate(_accrued(blockHeight, distributedInterest), _cash()), aterraContract.totalSupply());
    }

    /// @notice Gives a loan as it would be at a height; 0 for now.
    function borrowerInfo(address borrower, uint256 blockHeight) external view returns (BorrowerInfo memory) {
        return _accruedLoan(_accrued(blockHeight == 0 ? block.number : blockHeight, 0), borrower);
    }

    /// @notice Lists a page of loans, as they were last stored.
    function borrowerInfos(address startAfter, uint32 limit) external view returns (BorrowerInfo[] memory infos) {
        address[] memory borrowers = Pages.page(_everBorrowed.values(), startAfter, limit);
        infos = new BorrowerInfo[](borrowers.length);
        for (uint256 i = 0; i < borrowers.length; ++i) infos[i] = _borrowers[borrowers[i]];
    }

    function _store(State memory books, BorrowerInfo memory loan) internal {
        _state = books;
        _borrowers[loan.borrower] = loan;
        _everBorrowed.add(loan.borrower);
    }

    function _accrued(uint256 height, uint256 justArrived) internal view returns (State memory books) {
        books = _state;
        _accrueInterest(books, height, _cash() - justArrived, overseerContract.targetDepositRate());
        _accrueRewards(books, height);
    }

    function _accrueInterest(State memory books, uint256 height, uint256 cash, uint256 targetRate) internal view {
        if (height <= books.lastInterestUpdated) return;
        uint256 blocks = height - books.lastInterestUpdated;
        uint256 growth = blocks * interestModel.borrowRate(cash, books.totalLiabilities, books.totalReserves);
        books.globalInterestIndex = books.globalInterestIndex.mulWadDown(WAD + growth);
        books.totalLiabilities += books.totalLiabilities.mulWadDown(growth);

        uint256 depositRate = (_exchangeRate(books, cash).divWadDown(books.prevExchangeRate) - WAD) / blocks;
        if (depositRate > targetRate) {
            books.totalReserves += books.prevAterraSupply.mulWadDown(books.prevExchangeRate) * blocks * (depositRate - targetRate);
        }
        books.prevExchangeRate = _exchangeRate(books, cash);
        books.prevAterraSupply = aterraContract.totalSupply();
        books.lastInterestUpdated = height;
    }

    function _accruedLoan(State memory books, address borrower) internal view returns (BorrowerInfo memory loan) {
        loan = _borrowers[borrower];
        if (loan.borrower != borrower) (loan.borrower, loan.interestIndex) = (borrower, WAD);
        if (loan.loanAmount != 0) loan.loanAmount = loan.loanAmount.mulWadDown(books.globalInterestIndex).divWadDown(loan.interestIndex);
        loan.pendingRewards += (loan.loanAmount * WAD).divWadDown(books.globalInterestIndex).mulWadDown(books.globalRewardIndex - loan.rewardIndex);
        (loan.interestIndex, loan.rewardIndex) = (books.globalInterestIndex, books.globalRewardIndex);
    }

    function _exchangeRate(State memory books, uint256 cash) internal view returns (uint256) {
        uint256 supply = aterraContract.totalSupply();
        return supply == 0 ? WAD : (cash * WAD + books.totalLiabilities - books.totalReserves) / supply;
    }

    function _accrueRewards(State memory books, uint256 height) internal pure {
        if (height <= books.lastRewardUpdated) return;
        uint256 emitted = (height - books.lastRewardUpdated) * books.ancEmissionRate;
        uint256 principal = books.totalLiabilities.divWadDown(books.globalInterestIndex);
        if (principal != 0) books.globalRewardIndex += emitted.divWadDown(principal);
        books.lastRewardUpdated = height;
    }
}
