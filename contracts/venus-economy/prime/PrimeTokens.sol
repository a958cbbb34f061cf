// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PrimeYield} from "./PrimeYield.sol";

/// @title Who holds Prime
/// @notice A token cannot be transferred. A revocable one is earned by staking, and lost with the stake.
abstract contract PrimeTokens is PrimeYield {
    struct Token {
        bool exists;
        bool isIrrevocable;
    }

    /// @notice The least stake that earns and keeps a token.
    uint256 public immutable MINIMUM_STAKED_XVS;
    /// @notice The seconds for which it must stand.
    uint256 public immutable STAKING_PERIOD;

    /// @notice An account's token.
    mapping(address user => Token) public tokens;
    /// @notice Since when an account's stake has been enough, or 0.
    mapping(address user => uint256) public stakedAt;
    /// @notice The irrevocable tokens.
    uint256 public totalIrrevocable;
    /// @notice The revocable tokens.
    uint256 public totalRevocable;
    /// @notice The most irrevocable tokens.
    uint256 public irrevocableLimit;
    /// @notice The most revocable tokens.
    uint256 public revocableLimit;
    /// @notice The current round of score updates. A change to the formula opens one.
    uint256 public nextScoreUpdateRoundId;
    /// @notice The holders when it opened, less those burnt since.
    uint256 public totalScoreUpdatesRequired;
    /// @notice Those of them who are not scored anew yet.
    uint256 public pendingScoreUpdates;
    /// @notice Whether an account is done in a round.
    mapping(uint256 round => mapping(address user => bool)) public isScoreUpdated;

    /// @notice A token was made.
    event Mint(address indexed user, bool isIrrevocable);
    /// @notice A token was burnt.
    event Burn(address indexed user);
    /// @notice A token became irrevocable.
    event TokenUpgraded(address indexed user);
    /// @notice An account's clock was set or cleared.
    event StakedAtUpdated(address indexed user, uint256 timestamp);
    /// @notice A holder was done in the round.
    event UserScoreUpdated(address indexed user);

    error IneligibleToClaim();
    error InvalidLimit();
    error NoScoreUpdatesRequired();
    error UserHasNoPrimeToken();
    error WaitMoreTime();

    constructor(uint256 stakingPeriod, uint256 minimumXvs) {
        (STAKING_PERIOD, MINIMUM_STAKED_XVS) = (stakingPeriod, minimumXvs);
    }

    /// @notice Mints the caller's revocable token, once his stake has stood long enough.
    function claim() external {
        require(stakedAt[msg.sender] != 0, IneligibleToClaim());
        require(claimTimeRemaining(msg.sender) == 0, WaitMoreTime());
        _mint(msg.sender, false);
    }

    /// @notice Gives tokens without a stake. An irrevocable issue upgrades a revocable token. Guarded.
    function issue(bool isIrrevocable, address[] calldata users) external {
        _checkAllowed("issue(bool,address[])");
        for (uint256 i = 0; i < users.length; ++i) {
            Token storage token = tokens[users[i]];
            if (!isIrrevocable || !token.exists || token.isIrrevocable) {
                _mint(users[i], isIrrevocable);
                continue;
            }
            token.isIrrevocable = true;
            --totalRevocable;
            require(++totalIrrevocable <= irrevocableLimit, InvalidLimit());
            emit TokenUpgraded(users[i]);
        }
    }

    /// @notice Burns a token of either kind. Its booked yield can still be claimed. Guarded.
    function burn(address user) external {
        _checkAllowed("burn(address)");
        _burn(user);
    }

    /// @notice Looks at an account's stake again. The vault calls it, and anyone may.
    function xvsUpdated(address user) external {
        (Token memory token, bool isEnough) = (tokens[user], _stakeOf(user) >= MINIMUM_STAKED_XVS);
        if (!isEnough && (token.exists || stakedAt[user] != 0)) _setStakedAt(user, 0);
        if (token.exists && !isEnough && !token.isIrrevocable) return _burn(user);
        if (token.exists) _rescoreEverywhere(user);
        if (isEnough && stakedAt[user] == 0) _setStakedAt(user, block.timestamp);
    }

    /// @notice Books a holder's yield in a market, and scores him anew. The pools call it, and anyone may.
    function accrueInterestAndUpdateScore(address user, address market) external {
        if (markets[market].exists && tokens[user].exists) _rescore(market, user);
    }

    /// @notice Scores holders anew, each once a round.
    function updateScores(address[] calldata users) external {
        require(pendingScoreUpdates != 0, NoScoreUpdatesRequired());
        for (uint256 i = 0; i < users.length; ++i) {
            require(tokens[users[i]].exists, UserHasNoPrimeToken());
            if (isScoreUpdated[nextScoreUpdateRoundId][users[i]]) continue;
            _rescoreEverywhere(users[i]);
            --pendingScoreUpdates;
            isScoreUpdated[nextScoreUpdateRoundId][users[i]] = true;
            emit UserScoreUpdated(users[i]);
        }
    }

    /// @notice Whether an account has a token.
    function isUserPrimeHolder(address user) external view returns (bool) {
        return tokens[user].exists;
    }

    /// @notice The seconds until an account may claim; the whole period if its clock is not running.
    function claimTimeRemaining(address user) public view returns (uint256) {
        uint256 waited = stakedAt[user] == 0 ? 0 : block.timestamp - stakedAt[user];
        return waited < STAKING_PERIOD ? STAKING_PERIOD - waited : 0;
    }

    function _setStakedAt(address user, uint256 timestamp) internal {
        stakedAt[user] = timestamp;
        emit StakedAtUpdated(user, timestamp);
    }

    function _openRound() internal {
        ++nextScoreUpdateRoundId;
        pendingScoreUpdates = totalScoreUpdatesRequired = totalIrrevocable + totalRevocable;
    }

    function _mint(address user, bool isIrrevocable) private {
        require(!tokens[user].exists, IneligibleToClaim());
        tokens[user] = Token(true, isIrrevocable);
        require(isIrrevocable ? ++totalIrrevocable <= irrevocableLimit : ++totalRevocable <= revocableLimit, InvalidLimit());
        if (totalScoreUpdatesRequired != 0) isScoreUpdated[nextScoreUpdateRoundId][user] = true;
        emit Mint(user, isIrrevocable);
        _rescoreEverywhere(user);
    }

    function _burn(address user) private {
        require(tokens[user].exists, UserHasNoPrimeToken());
        for (uint256 i = 0; i < _allMarkets.length; ++i) {
            _bookYield(_allMarkets[i], user);
            _setScore(_allMarkets[i], user, 0);
            delete interests[_allMarkets[i]][user].rewardIndex;
        }
        if (tokens[user].isIrrevocable) --totalIrrevocable;
        else --totalRevocable;
        delete tokens[user];
        if (totalScoreUpdatesRequired != 0) --totalScoreUpdatesRequired;
        if (pendingScoreUpdates != 0 && !isScoreUpdated[nextScoreUpdateRoundId][user]) --pendingScoreUpdates;
        emit Burn(user);
    }

    function _rescoreEverywhere(address user) private {
        for (uint256 i = 0; i < _allMarkets.length; ++i) _rescore(_allMarkets[i], user);
    }
}
