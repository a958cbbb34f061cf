// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {RewardIndex, RewardIndexes} from "../../common/rewards/RewardIndexes.sol";
import {ICToken} from "../markets/ICToken.sol";
import {ComptrollerMarkets} from "./ComptrollerMarkets.sol";

/// @title COMP for suppliers and borrowers
/// @notice Suppliers are weighed by shares, and borrowers by debt over the borrow index.
abstract contract CompDistribution is ComptrollerMarkets {
    using RewardIndexes for RewardIndex;
    using WadMath for uint256;

    /// @notice The value at which a market's COMP indexes start.
    uint224 public constant compInitialIndex = RewardIndexes.INITIAL_INDEX;

    IERC20 private immutable COMP;

    /// @notice The COMP per block that a market's suppliers share.
    mapping(address cToken => uint256 compPerBlock) public compSupplySpeeds;

    /// @notice The COMP per block that a market's borrowers share.
    mapping(address cToken => uint256 compPerBlock) public compBorrowSpeeds;

    /// @notice A market's supply index, scaled by 1e36, and its block.
    mapping(address cToken => RewardIndex state) public compSupplyState;

    /// @notice A market's borrow index, scaled by 1e36, and its block.
    mapping(address cToken => RewardIndex state) public compBorrowState;

    /// @notice The supply index at which an account was last settled.
    mapping(address cToken => mapping(address supplier => uint256 index)) public compSupplierIndex;

    /// @notice The borrow index at which an account was last settled.
    mapping(address cToken => mapping(address borrower => uint256 index)) public compBorrowerIndex;

    /// @notice The COMP that is booked for an account and not paid yet.
    mapping(address account => uint256 comp) public compAccrued;

    /// @notice A market's supply speed changed.
    /// @param cToken The market.
    /// @param newSpeed COMP per block.
    event CompSupplySpeedUpdated(address indexed cToken, uint256 newSpeed);

    /// @notice A market's borrow speed changed.
    /// @param cToken The market.
    /// @param newSpeed COMP per block.
    event CompBorrowSpeedUpdated(address indexed cToken, uint256 newSpeed);

    /// @notice A supplier was settled, even for nothing.
    /// @param cToken The market.
    /// @param supplier The supplier.
    /// @param compDelta The COMP booked.
    /// @param compSupplyIndex The market's supply index.
    event DistributedSupplierComp(
        address indexed cToken, address indexed supplier, uint256 compDelta, uint256 compSupplyIndex
    );

    /// @notice A borrower was settled, even for nothing.
    /// @param cToken The market.
    /// @param borrower The borrower.
    /// @param compDelta The COMP booked.
    /// @param compBorrowIndex The market's borrow index.
    event DistributedBorrowerComp(
        address indexed cToken, address indexed borrower, uint256 compDelta, uint256 compBorrowIndex
    );

    constructor(address comp) {
        COMP = IERC20(comp);
    }

    /// @notice Settles and pays an account's COMP from all markets. Open to all.
    /// @param holder The account.
    function claimComp(address holder) external {
        _claimOne(holder, allMarkets);
    }

    /// @notice Settles an account in some markets, and pays all its booked COMP. Open to all.
    /// @param holder The account.
    /// @param cTokens Listed markets.
    function claimComp(address holder, address[] calldata cTokens) external {
        _claimOne(holder, cTokens);
    }

    /// @notice Settles accounts in some markets, and pays each in full or, if COMP is short, not at all. Open to all.
    /// @param holders The accounts.
    /// @param cTokens Listed markets.
    /// @param borrowers Whether to settle the borrow side.
    /// @param suppliers Whether to settle the supply side.
    function claimComp(address[] calldata holders, address[] calldata cTokens, bool borrowers, bool suppliers) external {
        _claim(holders, cTokens, borrowers, suppliers);
    }

    /// @notice Sets COMP speeds. A side that changes is first brought up to date at its old speed. Admin only.
    /// @param cTokens Listed markets.
    /// @param supplySpeeds For each market the COMP per block for suppliers.
    /// @param borrowSpeeds For each market the COMP per block for borrowers.
    function _setCompSpeeds(
        address[] calldata cTokens,
        uint256[] calldata supplySpeeds,
        uint256[] calldata borrowSpeeds
    ) external {
        _checkMaySetSpeed();
        require(
            cTokens.length == supplySpeeds.length && cTokens.length == borrowSpeeds.length,
            "Comptroller::_setCompSpeeds invalid input"
        );
        for (uint256 i = 0; i < cTokens.length; ++i) _setSpeeds(cTokens[i], supplySpeeds[i], borrowSpeeds[i]);
    }

    /// @notice Names the reward token.
    /// @return comp The COMP token.
    function getCompAddress() external view returns (address comp) {
        return address(COMP);
    }

    function _startRewards(address market) internal {
        compSupplyState[market].start();
        compBorrowState[market].start();
    }

    function _rewardSupplier(address market, address supplier) internal {
        _advanceSupplyIndex(market);
        _settleSupplier(market, supplier);
        _afterRewarding(supplier);
    }

    function _rewardBorrower(address market, address borrower) internal {
        uint256 borrowIndexWad = _advanceBorrowIndex(market);
        _settleBorrower(market, borrower, borrowIndexWad);
        _afterRewarding(borrower);
    }

    /// Runs when an action, and not a claim, has booked an account's COMP.
    // solhint-disable-next-line no-empty-blocks
    function _afterRewarding(address) internal virtual {}

    function _payAccrued(address account) internal {
        if (_trySendComp(account, compAccrued[account])) compAccrued[account] = 0;
    }

    function _trySendComp(address to, uint256 amount) internal returns (bool isPaid) {
        if (amount == 0) return true;
        if (amount > COMP.balanceOf(address(this))) return false;
        return COMP.transfer(to, amount);
    }

    /// The logic contract counts as admin, so that it can migrate state while it takes over.
    function _isCalledByAdminOrLogic() internal view returns (bool) {
        return msg.sender == admin || msg.sender == comptrollerImplementation;
    }

    function _checkMaySetSpeed() internal view {
        require(_isCalledByAdminOrLogic(), "only admin can set comp speed");
    }

    function _claimOne(address holder, address[] memory cTokens) private {
        address[] memory holders = new address[](1);
        holders[0] = holder;
        _claim(holders, cTokens, true, true);
    }

    function _claim(address[] memory holders, address[] memory cTokens, bool borrowers, bool suppliers) private {
        for (uint256 m = 0; m < cTokens.length; ++m) {
            address market = cTokens[m];
            require(markets[market].isListed, "market must be listed");
            if (borrowers) {
                uint256 borrowIndexWad = _advanceBorrowIndex(market);
                for (uint256 h = 0; h < holders.length; ++h) _settleBorrower(market, holders[h], borrowIndexWad);
            }
            if (suppliers) {
                _advanceSupplyIndex(market);
                for (uint256 h = 0; h < holders.length; ++h) _settleSupplier(market, holders[h]);
            }
        }
        for (uint256 h = 0; h < holders.length; ++h) _payAccrued(holders[h]);
    }

    function _setSpeeds(address market, uint256 supplySpeed, uint256 borrowSpeed) private {
        require(markets[market].isListed, "comp market is not listed");
        if (compSupplySpeeds[market] != supplySpeed) {
            _advanceSupplyIndex(market);
            compSupplySpeeds[market] = supplySpeed;
            emit CompSupplySpeedUpdated(market, supplySpeed);
        }
        if (compBorrowSpeeds[market] != borrowSpeed) {
            _advanceBorrowIndex(market);
            compBorrowSpeeds[market] = borrowSpeed;
            emit CompBorrowSpeedUpdated(market, borrowSpeed);
        }
    }

    function _advanceSupplyIndex(address market) private {
        RewardIndex storage state = compSupplyState[market];
        uint256 speed = compSupplySpeeds[market];
        state.advance(speed, state.isOwed(speed) ? ICToken(market).totalSupply() : 0);
    }

    function _advanceBorrowIndex(address market) private returns (uint256 borrowIndexWad) {
        borrowIndexWad = ICToken(market).borrowIndex();
        RewardIndex storage state = compBorrowState[market];
        uint256 speed = compBorrowSpeeds[market];
        state.advance(speed, state.isOwed(speed) ? ICToken(market).totalBorrows().divWadDown(borrowIndexWad) : 0);
    }

    function _settleSupplier(address market, address supplier) private {
        uint256 index = compSupplyState[market].index;
        uint256 shares = ICToken(market).balanceOf(supplier);
        uint256 earned = RewardIndexes.earnedDown(index, compSupplierIndex[market][supplier], shares);

        compSupplierIndex[market][supplier] = index;
        compAccrued[supplier] += earned;
        emit DistributedSupplierComp(market, supplier, earned, index);
    }

    function _settleBorrower(address market, address borrower, uint256 borrowIndexWad) private {
        uint256 index = compBorrowState[market].index;
        uint256 weight = ICToken(market).borrowBalanceStored(borrower).divWadDown(borrowIndexWad);
        uint256 earned = RewardIndexes.earnedDown(index, compBorrowerIndex[market][borrower], weight);

        compBorrowerIndex[market][borrower] = index;
        compAccrued[borrower] += earned;
        emit DistributedBorrowerComp(market, borrower, earned, index);
    }
}
