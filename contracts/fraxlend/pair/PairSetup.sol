// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {FraxlendWhitelist} from "../FraxlendWhitelist.sol";
import {IRateCalculator} from "../rates/IRateCalculator.sol";
import {PairConfig, PairTerms, readConfig} from "./PairConfig.sol";
import {RATIO_ONE} from "./PairMath.sol";

/// @title A pair's fixed terms, and who may use it
/// @notice Ratios are scaled by 1e5.
abstract contract PairSetup is TextOwnable, TextPausable, TextGuard {
    /// @notice The token that is lent.
    IERC20Metadata public immutable asset;

    /// @notice The token that backs loans.
    IERC20Metadata public immutable collateralContract;

    /// @notice The feed that the exchange rate is multiplied by, or zero.
    address public immutable oracleMultiply;

    /// @notice The feed that the exchange rate is divided by, or zero.
    address public immutable oracleDivide;

    /// @notice The divisor that makes up for the decimals of feeds and tokens.
    uint256 public immutable oracleNormalization;

    /// @notice The rate calculator.
    IRateCalculator public immutable rateContract;

    /// @notice The loan-to-value above which a borrower is insolvent; 0 for loans without collateral.
    uint256 public immutable maxLTV;

    /// @notice The time after which the penalty rate holds and nothing new is lent; 0 for never.
    uint256 public immutable maturityDate;

    /// @notice The rate per second after maturity, scaled by 1e18.
    uint256 public immutable penaltyRate;

    /// @notice Whether only approved accounts may borrow.
    bool public immutable borrowerWhitelistActive;

    /// @notice Whether only approved accounts may lend and liquidate.
    bool public immutable lenderWhitelistActive;

    /// @notice The account that created the pair.
    address public immutable DEPLOYER_ADDRESS;

    /// @notice An account that may pause.
    address public immutable CIRCUIT_BREAKER_ADDRESS;

    /// @notice An account that may pause and unpause.
    address public immutable COMPTROLLER_ADDRESS;

    /// @notice The lists that the feeds and the rate calculator were checked against.
    FraxlendWhitelist public immutable FRAXLEND_WHITELIST_ADDRESS;

    /// @notice The account that may change the protocol's fee.
    address public TIME_LOCK_ADDRESS; // solhint-disable-line var-name-mixedcase

    /// @notice Whether an account is on the borrowers' list.
    mapping(address account => bool isApproved) public approvedBorrowers;

    /// @notice Whether an account is on the lenders' list.
    mapping(address account => bool isApproved) public approvedLenders;

    /// @notice An account was put on the lenders' list, or taken off.
    event SetApprovedLender(address indexed _address, bool _approval);

    /// @notice An account was put on the borrowers' list, or taken off.
    event SetApprovedBorrower(address indexed _address, bool _approval);

    error BorrowerWhitelistRequired();
    error NotOnWhitelist(address _address);
    error OnlyApprovedBorrowers();
    error OnlyApprovedLenders();
    error PastMaturity();

    modifier beforeMaturity() {
        require(!_isPastMaturity(), PastMaturity());
        _;
    }

    constructor(bytes memory configData, bytes memory roles, PairTerms memory terms) {
        (CIRCUIT_BREAKER_ADDRESS, COMPTROLLER_ADDRESS, TIME_LOCK_ADDRESS, FRAXLEND_WHITELIST_ADDRESS) = abi.decode(
            roles,
            (address, address, address, FraxlendWhitelist)
        );
        PairConfig memory config = readConfig(configData);
        require(terms.maxLtv < RATIO_ONE || terms.listsBorrowers, BorrowerWhitelistRequired());
        _requireListed(FRAXLEND_WHITELIST_ADDRESS, config);

        DEPLOYER_ADDRESS = msg.sender;
        (asset, collateralContract) = (IERC20Metadata(config.asset), IERC20Metadata(config.collateral));
        (oracleMultiply, oracleDivide) = (config.oracleMultiply, config.oracleDivide);
        (oracleNormalization, rateContract) = (config.oracleNormalization, IRateCalculator(config.rateContract));
        (maxLTV, maturityDate, penaltyRate) = (terms.maxLtv, terms.maturityDate, terms.penaltyRate);
        (borrowerWhitelistActive, lenderWhitelistActive) = (terms.listsBorrowers, terms.listsLenders);
    }

    /// @notice Edits the lenders' list. Any approved lender may, but cannot take itself off.
    function setApprovedLenders(address[] calldata _lenders, bool _approval) external {
        _requireLender(msg.sender);
        for (uint256 i = 0; i < _lenders.length; ++i) {
            if (!_approval && _lenders[i] == msg.sender) continue;
            approvedLenders[_lenders[i]] = _approval;
            emit SetApprovedLender(_lenders[i], _approval);
        }
    }

    /// @notice Edits the borrowers' list. Any approved borrower may, but cannot take itself off.
    function setApprovedBorrowers(address[] calldata _borrowers, bool _approval) external {
        _requireBorrower();
        for (uint256 i = 0; i < _borrowers.length; ++i) {
            if (!_approval && _borrowers[i] == msg.sender) continue;
            approvedBorrowers[_borrowers[i]] = _approval;
            emit SetApprovedBorrower(_borrowers[i], _approval);
        }
    }

    function _requireLender(address receiver) internal view {
        require(
            !lenderWhitelistActive || (approvedLenders[msg.sender] && approvedLenders[receiver]),
            OnlyApprovedLenders()
        );
    }

    function _requireBorrower() internal view {
        require(!borrowerWhitelistActive || approvedBorrowers[msg.sender], OnlyApprovedBorrowers());
    }

    function _isPastMaturity() internal view returns (bool) {
        return maturityDate != 0 && block.timestamp > maturityDate;
    }

    function _requireListed(FraxlendWhitelist lists, PairConfig memory config) private view {
        address[2] memory feeds = [config.oracleMultiply, config.oracleDivide];
        for (uint256 i = 0; i < feeds.length; ++i) {
            require(feeds[i] == address(0) || lists.oracleContractWhitelist(feeds[i]), NotOnWhitelist(feeds[i]));
        }
        require(lists.rateContractWhitelist(config.rateContract), NotOnWhitelist(config.rateContract));
    }
}
