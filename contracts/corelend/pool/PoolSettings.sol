// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Initializable} from "@openzeppelin/contracts/proxy/utils/Initializable.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IOracleRouter} from "../modules/IOracleRouter.sol";
import {IRateModel} from "../modules/IRateModel.sol";
import {IPoolRules, RiskParameters} from "./RiskParameters.sol";

struct PoolSetup {
    IERC20Metadata loanAsset;
    IERC20Metadata collateralAsset;
    IRateModel rateModel;
    IOracleRouter oracleRouter;
    address liquidator;
    address operator;
    RiskParameters risk;
}

/// @title A pool's tokens, modules and risk parameters
/// @notice The operator sets the parameters. A module could undo any bound, so only the factory's owner replaces one.
abstract contract PoolSettings is Initializable {
    /// @notice The factory that made the pool.
    IPoolRules public factory;

    /// @notice The token that is lent.
    IERC20Metadata public loanAsset;

    /// @notice The token that backs loans.
    IERC20Metadata public collateralAsset;

    /// @notice Where the rate comes from.
    IRateModel public rateModel;

    /// @notice Where prices come from.
    IOracleRouter public oracleRouter;

    /// @notice The only caller of `executeLiquidation`.
    address public liquidator;

    /// @notice The account that sets the risk parameters.
    address public operator;

    /// @notice The parameters in force.
    RiskParameters public riskParameters;

    /// @notice The looser parameters that are waiting.
    RiskParameters public pendingRiskParameters;

    /// @notice When those can be applied; 0 if none are waiting.
    uint256 public pendingReadyAt;

    /// @notice New parameters are in force.
    event RiskParametersSet(uint256 collateralFactor, uint256 liquidationThreshold);

    /// @notice Looser parameters began to wait.
    event LooseningQueued(uint256 collateralFactor, uint256 liquidationThreshold, uint256 readyAt);

    /// @notice The rate model was replaced.
    event RateModelSet(IRateModel rateModel);

    /// @notice The oracle router was replaced.
    event OracleRouterSet(IOracleRouter oracleRouter);

    /// @notice The liquidator was replaced.
    event LiquidatorSet(address liquidator);

    /// @notice The operator changed.
    event OperatorSet(address operator);

    /// @notice The caller lacks the role.
    error Unauthorized(address caller);

    /// @notice No loosening is waiting, or its time has not come.
    error LooseningNotReady(uint256 readyAt);

    /// @notice A module's address has no code.
    error NotAContract(address module);

    modifier onlyOperator() {
        require(msg.sender == operator, Unauthorized(msg.sender));
        _;
    }

    modifier registers(address module) {
        require(msg.sender == factory.owner(), Unauthorized(msg.sender));
        _requireCode(module);
        _;
    }

    constructor() {
        _disableInitializers();
    }

    /// @notice Sets the pool up. Its factory calls this as it makes the pool.
    function initialize(PoolSetup calldata setup) external initializer {
        _requireCode(address(setup.rateModel));
        _requireCode(address(setup.oracleRouter));
        _requireCode(setup.liquidator);
        (factory, loanAsset, collateralAsset) = (IPoolRules(msg.sender), setup.loanAsset, setup.collateralAsset);
        (rateModel, oracleRouter, liquidator) = (setup.rateModel, setup.oracleRouter, setup.liquidator);
        operator = setup.operator;
        _enforce(setup.risk);
    }

    /// @notice Lowers parameters at once, and queues those that rise. It replaces what was waiting. Operator only.
    function setRiskParameters(RiskParameters calldata wanted) external onlyOperator {
        factory.checkBounds(wanted);
        RiskParameters memory tighter = RiskParameters(
            Math.min(wanted.collateralFactor, riskParameters.collateralFactor),
            Math.min(wanted.liquidationThreshold, riskParameters.liquidationThreshold)
        );
        _enforce(tighter);
        if (wanted.collateralFactor > tighter.collateralFactor || wanted.liquidationThreshold > tighter.liquidationThreshold) {
            (pendingRiskParameters, pendingReadyAt) = (wanted, block.timestamp + factory.looseningDelay());
            emit LooseningQueued(wanted.collateralFactor, wanted.liquidationThreshold, pendingReadyAt);
        }
    }

    /// @notice Puts the waiting parameters in force, if they are still within bounds. Open to all.
    function applyRiskParameters() external {
        require(pendingReadyAt != 0 && block.timestamp >= pendingReadyAt, LooseningNotReady(pendingReadyAt));
        factory.checkBounds(pendingRiskParameters);
        _enforce(pendingRiskParameters);
    }

    /// @notice Hands the operator's role on. Operator only.
    function setOperator(address operator_) external onlyOperator {
        operator = operator_;
        emit OperatorSet(operator_);
    }

    /// @notice Replaces the rate model, after booking the interest of the old one.
    function setRateModel(IRateModel rateModel_) external registers(address(rateModel_)) {
        accrueInterest();
        rateModel = rateModel_;
        emit RateModelSet(rateModel_);
    }

    /// @notice Replaces the oracle router.
    function setOracleRouter(IOracleRouter oracleRouter_) external registers(address(oracleRouter_)) {
        oracleRouter = oracleRouter_;
        emit OracleRouterSet(oracleRouter_);
    }

    /// @notice Replaces the liquidator.
    function setLiquidator(address liquidator_) external registers(liquidator_) {
        liquidator = liquidator_;
        emit LiquidatorSet(liquidator_);
    }

    /// @notice Books the interest since the last time. Open to all.
    function accrueInterest() public virtual;

    function _enforce(RiskParameters memory parameters) private {
        riskParameters = parameters;
        delete pendingRiskParameters;
        delete pendingReadyAt;
        emit RiskParametersSet(parameters.collateralFactor, parameters.liquidationThreshold);
    }

    function _requireCode(address module) private view {
        require(module.code.length > 0, NotAContract(module));
    }
}
