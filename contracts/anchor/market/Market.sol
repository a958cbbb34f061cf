// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Distributor} from "../anc/Distributor.sol";
import {DistributionModel} from "../models/DistributionModel.sol";
import {InterestModel} from "../models/InterestModel.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {orElse} from "../platform/Optional.sol";
import {Owned, Unauthorized} from "../platform/Owned.sol";
import {requireOr} from "../platform/Refusals.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {Treasury} from "../platform/Treasury.sol";
import {IOverseer} from "./IOverseer.sol";
import {MarketBooks} from "./MarketBooks.sol";

/// @title Anchor's money market
/// @notice Takes deposits of the stablecoin, lends them, and pays borrowers ANC.
contract Market is MarketBooks, Owned {
    using WadMath for uint256;

    uint256 private constant INITIAL_DEPOSIT = 1_000_000;

    /// @notice The ANC emission's model.
    DistributionModel public distributionModel;
    /// @notice Who gets the reserves.
    address public collectorContract;
    /// @notice Who pays ANC.
    Distributor public distributorContract;
    /// @notice The decimal part of all deposits that may be lent.
    uint256 public maxBorrowFactor;

    /// @notice Coins came in, for aTerra.
    event DepositStable(address indexed depositor, uint256 mintAmount, uint256 depositAmount);
    /// @notice Coins went out, for aTerra. The amount includes the tax.
    event RedeemStable(address indexed redeemer, uint256 burnAmount, uint256 redeemAmount);
    /// @notice A loan grew.
    event BorrowStable(address indexed borrower, uint256 borrowAmount);
    /// @notice A loan shrank.
    event RepayStable(address indexed borrower, uint256 repayAmount);
    /// @notice A borrower took its ANC.
    event ClaimRewards(address indexed borrower, uint256 claimAmount);
    /// @notice An epoch ended.
    event ExecuteEpochOperations(uint256 totalReserves, uint256 ancEmissionRate);

    /// @notice The market starts with exactly 1,000,000 units.
    error InitialFundsNotDeposited(uint256 amount);

    modifier onlyOverseer() {
        require(msg.sender == address(overseerContract), Unauthorized());
        _;
    }

    /// @notice Creates the market, which needs registerContracts before it opens.
    constructor(address owner_, Treasury treasury_, uint256 ancEmissionRate, uint256 maxBorrowFactor_) StableHolder(treasury_) Owned(owner_) {
        _state = State(0, 0, block.number, block.number, WAD, 0, ancEmissionRate, 0, WAD);
        maxBorrowFactor = maxBorrowFactor_;
    }

    /// @notice Names the other contracts, and takes the first deposit, whose aTerra stay here. Owner only, once.
    function registerContracts(
        IOverseer overseer,
        InterestModel interestModel_,
        DistributionModel distributionModel_,
        address collector,
        Distributor distributor,
        uint256 attached
    ) external onlyOwner {
        require(address(overseerContract) == address(0), Unauthorized());
        require(attached == INITIAL_DEPOSIT, InitialFundsNotDeposited(INITIAL_DEPOSIT));
        (overseerContract, interestModel, distributionModel) = (overseer, interestModel_, distributionModel_);
        (collectorContract, distributorContract) = (collector, distributor);
        _attach(attached);
        aterraContract.mint(address(this), attached);
    }

    /// @notice Changes what is given. Interest so far accrues under the old model. Owner only.
    function updateConfig(address newOwner, InterestModel interestModel_, DistributionModel distributionModel_, uint256 maxBorrowFactor_) external {
        _updateOwner(newOwner);
        if (address(interestModel_) != address(0)) {
            State memory books = _state;
            _accrueInterest(books, block.number, _cash(), overseerContract.targetDepositRate());
            _state = books;
            interestModel = interestModel_;
        }
        if (address(distributionModel_) != address(0)) distributionModel = distributionModel_;
        maxBorrowFactor = orElse(maxBorrowFactor_, maxBorrowFactor);
    }

    /// @notice Deposits coins, for aTerra.
    function depositStable(uint256 attached) external {
        if (attached == 0) revert(_withDenom("Deposit amount must be greater than 0 ", ""));
        _attach(attached);
        State memory books = _accrued(block.number, attached);
        uint256 minted = attached.divWadDown(_exchangeRate(books, _cash() - attached));
        books.prevAterraSupply += minted;
        _state = books;
        aterraContract.mint(msg.sender, minted);
        emit DepositStable(msg.sender, minted, attached);
    }

    /// @notice Burns the caller's aTerra, for coins.
    function redeemStable(uint256 burnAmount) external {
        State memory books = _accrued(block.number, 0);
        uint256 amount = burnAmount.mulWadDown(_exchangeRate(books, _cash()));
        aterraContract.burn(msg.sender, burnAmount);
        _requireAvailable(books, amount);
        books.prevAterraSupply -= burnAmount;
        _state = books;
        _payLessTax(msg.sender, amount);
        emit RedeemStable(msg.sender, burnAmount, amount);
    }

    /// @notice Lends to the caller. The coins go to it too, if no other address is given.
    function borrowStable(uint256 borrowAmount, address to) external {
        State memory books = _accrued(block.number, 0);
        BorrowerInfo memory loan = _accruedLoan(books, msg.sender);
        uint256 limit = overseerContract.borrowLimit(msg.sender, block.timestamp);
        loan.loanAmount += borrowAmount;
        requireOr(loan.loanAmount <= limit, "Borrow amount too high; Loan liability becomes greater than borrow limit: ", limit);

        uint256 mayLend = (_cash() * WAD + books.totalLiabilities - books.totalReserves).mulWadDown(maxBorrowFactor);
        books.totalLiabilities += borrowAmount * WAD;
        if (books.totalLiabilities > mayLend) revert(_withDenom("Exceeds ", " max borrow factor; borrow demand too high"));
        _requireAvailable(books, borrowAmount);
        _store(books, loan);
        _payLessTax(to == address(0) ? msg.sender : to, borrowAmount);
        emit BorrowStable(msg.sender, borrowAmount);
    }

    /// @notice Repays the caller's own loan, and returns what is too much.
    function repayStable(uint256 attached) external {
        _attach(attached);
        _repay(msg.sender, attached);
    }

    /// @notice Repays a loan with what the sale of its collateral brought. Overseer only.
    function repayStableFromLiquidation(address borrower, uint256 prevBalance) external onlyOverseer {
        _repay(borrower, _cash() - prevBalance);
    }

    /// @notice Pays the caller's whole units of ANC, to it or to the address given.
    function claimRewards(address to) external {
        State memory books = _accrued(block.number, 0);
        BorrowerInfo memory loan = _accruedLoan(books, msg.sender);
        uint256 claimed = loan.pendingRewards / WAD;
        loan.pendingRewards %= WAD;
        _store(books, loan);
        if (claimed != 0) distributorContract.spend(to == address(0) ? msg.sender : to, claimed);
        emit ClaimRewards(msg.sender, claimed);
    }

    /// @notice Takes in the subsidy, pays the reserves out and sets the emission. Overseer only.
    function executeEpochOperations(
        uint256 depositRate,
        uint256 targetDepositRate,
        uint256 thresholdDepositRate,
        uint256 distributedInterest
    ) external onlyOverseer {
        State memory books = _state;
        // Without the subsidy, which would otherwise be skimmed into the reserves.
        uint256 cash = _cash() - distributedInterest;
        _accrueInterest(books, block.number, cash, targetDepositRate);
        books.prevExchangeRate = _exchangeRate(books, _cash());
        _accrueRewards(books, block.number);

        uint256 reserves = books.totalReserves / WAD;
        uint256 paidOut = cash > reserves ? reserves : 0;
        books.totalReserves -= paidOut * WAD;
        books.ancEmissionRate = distributionModel.ancEmissionRate(depositRate, targetDepositRate, thresholdDepositRate, books.ancEmissionRate);
        _state = books;
        _payLessTax(collectorContract, paidOut);
        emit ExecuteEpochOperations(reserves, books.ancEmissionRate);
    }

    function _repay(address borrower, uint256 arrived) private {
        if (arrived == 0) revert(_withDenom("Repay amount must be greater than 0 ", ""));
        State memory books = _accrued(block.number, arrived);
        BorrowerInfo memory loan = _accruedLoan(books, borrower);
        uint256 repaid = Math.min(arrived, loan.loanAmount);
        loan.loanAmount -= repaid;
        books.totalLiabilities -= repaid * WAD;
        _store(books, loan);
        _payLessTax(borrower, arrived - repaid);
        emit RepayStable(borrower, repaid);
    }

    function _requireAvailable(State memory books, uint256 amount) private view {
        if (amount * WAD + books.totalReserves > _cash() * WAD) revert(_withDenom("Not enough ", " available; borrow demand too high"));
    }
}
