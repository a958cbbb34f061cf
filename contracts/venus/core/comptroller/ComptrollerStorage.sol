// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable max-states-count
import {RewardIndex} from "../../../common/rewards/RewardIndexes.sol";
import {UnitrollerSlots} from "../../../compound/comptroller/UnitrollerSlots.sol";
import {IAccessControlManager} from "../../access/IAccessControlManager.sol";
import {IResilientOracle} from "../../oracles/IResilientOracle.sol";
import {ComptrollerLens} from "../lenses/ComptrollerLens.sol";
import {Action, MarketTerms} from "./ComptrollerTypes.sol";
import {IBoundedOracle, IPrime, IVAIController} from "./Peers.sol";

/// @title The state that the Diamond and its facets share
/// @notice It lives in the Unitroller. None of them may declare state of its own.
abstract contract ComptrollerStorage is UnitrollerSlots {
    struct Pool {
        string label;
        address[] vTokens;
        bool isActive;
        bool allowCorePoolFallback;
    }

    struct FacetAddressAndPosition {
        address facetAddress;
        uint96 functionSelectorPosition;
    }

    struct FacetSelectors {
        bytes4[] selectors;
        uint256 position;
    }

    /// @notice The source of spot prices.
    IResilientOracle public oracle;
    /// @notice The source of the prices that limit new debt.
    IBoundedOracle public deviationBoundedOracle;
    /// @notice The contract that sums up liquidity and prices seizures.
    ComptrollerLens public comptrollerLens;
    /// @notice The only account that may liquidate, or zero if all may.
    address public liquidatorContract;
    /// @notice Who is told of each change of a position, or zero.
    IPrime public prime;
    /// @notice The part of a debt that one liquidation may repay.
    uint256 public closeFactorMantissa;

    /// @notice Every market that was ever listed.
    address[] public allMarkets;
    /// @notice The markets that an account has entered.
    mapping(address account => address[] vTokens) public accountAssets;
    /// @notice Who may borrow and redeem for whom.
    mapping(address account => mapping(address delegate => bool)) public approvedDelegates;
    /// @notice The most that a market may lend; 0 forbids loans.
    mapping(address vToken => uint256 assets) public borrowCaps;
    /// @notice The most that a market may hold; 0 forbids deposits.
    mapping(address vToken => uint256 assets) public supplyCaps;
    /// @notice Whether a market's debts can be liquidated while healthy.
    mapping(address vToken => bool) public isForcedLiquidationEnabled;
    /// @notice The same for one borrower.
    mapping(address user => mapping(address market => bool)) public isForcedLiquidationEnabledForUser;

    /// @notice The E-mode pools, from 1.
    mapping(uint96 poolId => Pool) public pools;
    /// @notice The newest E-mode pool.
    uint96 public lastPoolId;
    /// @notice The pool that an account has chosen; 0 is the core.
    mapping(address account => uint96 poolId) public userPoolId;

    /// @notice Who may take flash loans.
    mapping(address account => bool) public authorizedFlashLoan;
    /// @notice Whether all flash loans are stopped.
    bool public flashLoanPaused;
    /// @notice Whether all actions are stopped.
    bool public protocolPaused;
    /// @notice A former role, which no longer gives any right.
    address public pauseGuardian;

    /// @notice Who may change the redeem fee besides the admin.
    address public treasuryGuardian;
    /// @notice Who gets the redeem fee.
    address public treasuryAddress;
    /// @notice The redeem fee, scaled by 1e18.
    uint256 public treasuryPercent;

    /// @notice XVS per block for a market's suppliers.
    mapping(address vToken => uint256) public venusSupplySpeeds;
    /// @notice XVS per block for a market's borrowers.
    mapping(address vToken => uint256) public venusBorrowSpeeds;
    /// @notice The suppliers' reward index.
    mapping(address vToken => RewardIndex) public venusSupplyState;
    /// @notice The borrowers' reward index.
    mapping(address vToken => RewardIndex) public venusBorrowState;
    /// @notice The index up to which a supplier is credited.
    mapping(address vToken => mapping(address supplier => uint256)) public venusSupplierIndex;
    /// @notice The index up to which a borrower is credited.
    mapping(address vToken => mapping(address borrower => uint256)) public venusBorrowerIndex;
    /// @notice The XVS that is credited and not paid.
    mapping(address holder => uint256) public venusAccrued;

    /// @notice The minter of VAI, or zero.
    IVAIController public vaiController;
    /// @notice The VAI that an account has minted, as the VAI controller books it.
    mapping(address minter => uint256) public mintedVAIs;
    /// @notice The part of borrowing power that can be minted as VAI, in basis points.
    uint256 public vaiMintRate;
    /// @notice The VAI vault, or zero.
    address public vaiVaultAddress;
    /// @notice XVS per block for the VAI vault.
    uint256 public venusVAIVaultRate;
    /// @notice The block from which the VAI vault is owed XVS.
    uint256 public releaseStartBlock;
    /// @notice The least XVS that is worth sending to the VAI vault.
    uint256 public minReleaseAmount;

    IAccessControlManager internal _accessControl;
    address internal _xvs;
    address internal _xvsMarket;
    mapping(uint96 poolId => mapping(address vToken => MarketTerms)) internal _terms;
    mapping(address vToken => mapping(address account => bool)) internal _isMember;
    mapping(address vToken => mapping(Action => bool)) internal _isPaused;

    mapping(bytes4 selector => FacetAddressAndPosition) internal _routes;
    mapping(address facet => FacetSelectors) internal _facetSelectors;
    address[] internal _facets;
}
