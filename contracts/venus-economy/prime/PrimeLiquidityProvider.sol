// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextPausable} from "../../common/legacy/TextPausable.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";
import {PeriodClock} from "../../venus/rates/PeriodClock.sol";

/// @title Streams tokens to Prime
/// @notice Anyone may send it tokens. Each accrues to Prime at its speed, for as long as there are some.
contract PrimeLiquidityProvider is AccessControlled, TextPausable, LoopLimited, PeriodClock {
    using TokenMoves for address;

    /// @notice The limit on a speed for which none is given.
    uint256 public constant DEFAULT_MAX_DISTRIBUTION_SPEED = 1e18;

    /// @notice Who may take what has accrued.
    address public prime;
    /// @notice The units per period.
    mapping(address token => uint256) public tokenDistributionSpeeds;
    /// @notice The limit on that. A 0 becomes the default when a speed is next set.
    mapping(address token => uint256) public maxTokenDistributionSpeeds;
    /// @notice The period of the last accrual, or 0 for an unknown token.
    mapping(address token => uint256) public lastAccruedBlockOrSecond;
    /// @notice What has accrued and is still here.
    mapping(address token => uint256) public tokenAmountAccrued;

    /// @notice A token became known.
    event TokenDistributionInitialized(address indexed token);
    /// @notice A speed changed.
    event TokenDistributionSpeedUpdated(address indexed token, uint256 oldSpeed, uint256 newSpeed);
    /// @notice A limit was set. As in the original, `oldSpeed` is the speed and not the old limit.
    event MaxTokenDistributionSpeedUpdated(address indexed token, uint256 oldSpeed, uint256 newSpeed);
    /// @notice Prime changed.
    event PrimeTokenUpdated(address indexed oldPrimeToken, address indexed newPrimeToken);
    /// @notice Tokens accrued.
    event TokensAccrued(address indexed token, uint256 amount);
    /// @notice Prime took what had accrued.
    event TokenTransferredToPrime(address indexed token, uint256 amount);
    /// @notice The owner took tokens.
    event SweepToken(address indexed token, address indexed to, uint256 sweepAmount);

    error AddressesMustDiffer();
    error FundsTransferIsPaused();
    error InsufficientBalance(uint256 sweepAmount, uint256 balance);
    error InvalidArguments();
    error InvalidCaller();
    error InvalidDistributionSpeed(uint256 speed, uint256 maxSpeed);
    error TokenAlreadyInitialized(address token);
    error TokenNotInitialized(address token);

    /// @notice Creates the code for a proxy.
    constructor(bool timeBased, uint256 blocksPerYear) PeriodClock(timeBased, blocksPerYear) {}

    /// @notice Makes the caller the owner, and starts these tokens.
    function initialize(address accessControlManager_, address[] calldata tokens, uint256[] calldata speeds, uint256[] calldata maxSpeeds, uint256 loopsLimit) external initializer(1) {
        _initializeAccess(accessControlManager_);
        _raiseLoopLimit(loopsLimit);
        _checkLists(tokens.length, speeds.length);
        _checkLists(tokens.length, maxSpeeds.length);
        for (uint256 i = 0; i < tokens.length; ++i) {
            _start(tokens[i]);
            _setMaxSpeed(tokens[i], maxSpeeds[i]);
            _setSpeed(tokens[i], speeds[i]);
        }
    }

    /// @notice Makes tokens known. Owner only.
    function initializeTokens(address[] calldata tokens) external onlyOwner {
        _checkLoops(tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) _start(tokens[i]);
    }

    /// @notice Sets speeds, after accruing at the old ones. Guarded.
    function setTokensDistributionSpeed(address[] calldata tokens, uint256[] calldata speeds) external {
        _checkAllowed("setTokensDistributionSpeed(address[],uint256[])");
        _checkLists(tokens.length, speeds.length);
        for (uint256 i = 0; i < tokens.length; ++i) _setSpeed(tokens[i], speeds[i]);
    }

    /// @notice Sets the limits on speeds; 0 is the default. Guarded.
    function setMaxTokensDistributionSpeed(address[] calldata tokens, uint256[] calldata maxSpeeds) external {
        _checkAllowed("setMaxTokensDistributionSpeed(address[],uint256[])");
        _checkLists(tokens.length, maxSpeeds.length);
        for (uint256 i = 0; i < tokens.length; ++i) _setMaxSpeed(tokens[i], maxSpeeds[i]);
    }

    /// @notice Stops payments to Prime. Guarded.
    function pauseFundsTransfer() external {
        _checkAllowed("pauseFundsTransfer()");
        _pause();
    }

    /// @notice Lets them go on. Guarded.
    function resumeFundsTransfer() external {
        _checkAllowed("resumeFundsTransfer()");
        _unpause();
    }

    /// @notice Raises the limit on lists. Guarded.
    function setMaxLoopsLimit(uint256 loopsLimit) external {
        _checkAllowed("setMaxLoopsLimit(uint256)");
        _raiseLoopLimit(loopsLimit);
    }

    /// @notice Sets Prime. Owner only.
    function setPrimeToken(address prime_) external onlyOwner {
        require(prime_ != address(0), InvalidArguments());
        require(prime_ != prime, AddressesMustDiffer());
        emit PrimeTokenUpdated(prime, prime_);
        prime = prime_;
    }

    /// @notice Takes any token, even what has accrued. Owner only.
    function sweepToken(address token, address to, uint256 amount) external onlyOwner {
        uint256 held = token.held();
        require(amount <= held, InsufficientBalance(amount, held));
        emit SweepToken(token, to, amount);
        token.push(to, amount);
    }

    /// @notice Pays Prime all that has accrued. Prime only.
    function releaseFunds(address token) external {
        require(msg.sender == prime, InvalidCaller());
        require(!paused, FundsTransferIsPaused());
        accrueTokens(token);
        uint256 amount = tokenAmountAccrued[token];
        delete tokenAmountAccrued[token];
        emit TokenTransferredToPrime(token, amount);
        token.push(prime, amount);
    }

    /// @notice The speed, or 0 once all that is here has accrued.
    function getEffectiveDistributionSpeed(address token) external view returns (uint256) {
        return token.held() > tokenAmountAccrued[token] ? tokenDistributionSpeeds[token] : 0;
    }

    /// @notice The older name of `lastAccruedBlockOrSecond`.
    function lastAccruedBlock(address token) external view returns (uint256) {
        return lastAccruedBlockOrSecond[token];
    }

    /// @notice The older name of `getBlockNumberOrTimestamp`.
    function getBlockNumber() external view returns (uint256) {
        return getBlockNumberOrTimestamp();
    }

    /// @notice Accrues a token up to this period.
    function accrueTokens(address token) public {
        require(token != address(0), InvalidArguments());
        _requireStarted(token);
        uint256 periods = getBlockNumberOrTimestamp() - lastAccruedBlockOrSecond[token];
        if (periods == 0) return;
        lastAccruedBlockOrSecond[token] += periods;
        uint256 amount = Math.min(periods * tokenDistributionSpeeds[token], token.held() - tokenAmountAccrued[token]);
        if (amount == 0) return;
        tokenAmountAccrued[token] += amount;
        emit TokensAccrued(token, amount);
    }

    function _start(address token) private {
        require(token != address(0), InvalidArguments());
        require(lastAccruedBlockOrSecond[token] == 0, TokenAlreadyInitialized(token));
        lastAccruedBlockOrSecond[token] = getBlockNumberOrTimestamp();
        emit TokenDistributionInitialized(token);
    }

    function _setSpeed(address token, uint256 speed) private {
        _requireStarted(token);
        if (maxTokenDistributionSpeeds[token] == 0) maxTokenDistributionSpeeds[token] = DEFAULT_MAX_DISTRIBUTION_SPEED;
        uint256 limit = maxTokenDistributionSpeeds[token];
        require(speed <= limit, InvalidDistributionSpeed(speed, limit));
        if (speed == tokenDistributionSpeeds[token]) return;
        accrueTokens(token);
        emit TokenDistributionSpeedUpdated(token, tokenDistributionSpeeds[token], speed);
        tokenDistributionSpeeds[token] = speed;
    }

    function _setMaxSpeed(address token, uint256 limit) private {
        emit MaxTokenDistributionSpeedUpdated(token, tokenDistributionSpeeds[token], limit);
        maxTokenDistributionSpeeds[token] = limit;
    }

    function _checkLists(uint256 tokens, uint256 values) private view {
        _checkLoops(tokens);
        require(tokens == values, InvalidArguments());
    }

    function _requireStarted(address token) private view {
        require(lastAccruedBlockOrSecond[token] != 0, TokenNotInitialized(token));
    }
}
