// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CompDistribution} from "./CompDistribution.sol";

/// @title COMP that the admin gives or takes back
/// @notice Grants, streams for contributors, and the one-off correction of wrong accruals.
abstract contract CompGrants is CompDistribution {
    /// @notice The COMP per block that a contributor earns.
    mapping(address contributor => uint256 compPerBlock) public compContributorSpeeds;

    /// @notice The block up to which a contributor's COMP is booked.
    mapping(address contributor => uint256 blockNumber) public lastContributorBlock;

    /// @notice The COMP that an account was paid in error and owes back.
    mapping(address account => uint256 comp) public compReceivable;

    /// @notice Whether `fixBadAccruals` has been used.
    bool public proposal65FixExecuted;

    /// @notice COMP was given away.
    /// @param recipient The receiver.
    /// @param amount The COMP.
    event CompGranted(address recipient, uint256 amount);

    /// @notice A contributor's speed was set.
    /// @param contributor The contributor.
    /// @param newSpeed COMP per block.
    event ContributorCompSpeedUpdated(address indexed contributor, uint256 newSpeed);

    /// @notice Booked COMP was taken back.
    /// @param user The account.
    /// @param oldCompAccrued The booked COMP before.
    /// @param newCompAccrued The booked COMP after.
    event CompAccruedAdjusted(address indexed user, uint256 oldCompAccrued, uint256 newCompAccrued);

    /// @notice COMP that could not be taken back was noted as owed.
    /// @param user The account.
    /// @param oldCompReceivable The COMP owed before.
    /// @param newCompReceivable The COMP owed after.
    event CompReceivableUpdated(address indexed user, uint256 oldCompReceivable, uint256 newCompReceivable);

    /// @notice Sends COMP that the Comptroller holds. Admin only.
    /// @param recipient The receiver.
    /// @param amount The COMP.
    function _grantComp(address recipient, uint256 amount) external {
        require(_isCalledByAdminOrLogic(), "only admin can grant comp");
        require(_trySendComp(recipient, amount), "insufficient comp for grant");
        emit CompGranted(recipient, amount);
    }

    /// @notice Books a contributor's COMP at the old speed, then sets a new one. Admin only.
    /// @param contributor The contributor.
    /// @param compSpeed COMP per block; 0 ends the stream.
    function _setContributorCompSpeed(address contributor, uint256 compSpeed) external {
        _checkMaySetSpeed();
        updateContributorRewards(contributor);
        lastContributorBlock[contributor] = compSpeed == 0 ? 0 : block.number;
        compContributorSpeeds[contributor] = compSpeed;
        emit ContributorCompSpeedUpdated(contributor, compSpeed);
    }

    /// @notice Takes back COMP that was booked in error; what was claimed already is noted as owed. Admin only, once.
    /// @param affectedUsers The accounts.
    /// @param amounts For each account the COMP booked in error.
    function fixBadAccruals(address[] calldata affectedUsers, uint256[] calldata amounts) external {
        require(msg.sender == admin, "Only admin can call this function");
        require(!proposal65FixExecuted, "Already executed this one-off function");
        require(affectedUsers.length == amounts.length, "Invalid input");

        proposal65FixExecuted = true;
        for (uint256 i = 0; i < amounts.length; ++i) _takeBack(affectedUsers[i], amounts[i]);
    }

    /// @notice Books a contributor's COMP, which `claimComp` does not do. Open to all.
    /// @param contributor The contributor.
    function updateContributorRewards(address contributor) public {
        uint256 speed = compContributorSpeeds[contributor];
        if (speed == 0) return;
        compAccrued[contributor] += speed * (block.number - lastContributorBlock[contributor]);
        lastContributorBlock[contributor] = block.number;
    }

    function _takeBack(address account, uint256 amount) private {
        uint256 accrued = compAccrued[account];
        uint256 recovered = amount < accrued ? amount : accrued;
        if (recovered != amount) {
            uint256 owedBefore = compReceivable[account];
            compReceivable[account] = owedBefore + (amount - recovered);
            emit CompReceivableUpdated(account, owedBefore, compReceivable[account]);
        }
        if (recovered != 0) {
            compAccrued[account] = accrued - recovered;
            emit CompAccruedAdjusted(account, accrued, accrued - recovered);
        }
    }
}
