// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MakerVat} from "./MakerVat.sol";
import {RAY, RayMath} from "./RayMath.sol";

/// @title Maker's savings account
/// @notice A share is worth `chi` DAI, which compounds every second.
contract MakerPot {
    /// @notice The ledger of internal DAI.
    MakerVat public immutable vat;

    /// @notice The growth factor per second, scaled by 1e27.
    uint256 public dsr = RAY;

    /// @notice DAI per share as of the last drip, scaled by 1e27.
    uint256 public chi = RAY;

    /// @notice The timestamp of the last drip.
    uint256 public rho = block.timestamp;

    /// @notice An account's shares.
    mapping(address saver => uint256 shares) public pie;

    uint256 private _totalShares;

    /// @notice Creates the account, paying no interest.
    /// @param vat_ The ledger of internal DAI.
    constructor(MakerVat vat_) {
        vat = vat_;
    }

    /// @notice Drips, then sets the savings rate. Open to all.
    /// @param factorPerSecondRay The growth factor per second, scaled by 1e27; at least one.
    function setSavingsRate(uint256 factorPerSecondRay) external {
        require(factorPerSecondRay >= RAY, "Pot/negative-rate");
        drip();
        dsr = factorPerSecondRay;
    }

    /// @notice Buys shares with the caller's internal DAI. Needs a drip in the same second.
    /// @param shares The shares.
    function join(uint256 shares) external {
        require(block.timestamp == rho, "Pot/rho-not-updated");
        pie[msg.sender] += shares;
        _totalShares += shares;
        vat.move(msg.sender, address(this), chi * shares);
    }

    /// @notice Sells shares for internal DAI.
    /// @param shares The shares.
    function exit(uint256 shares) external {
        pie[msg.sender] -= shares;
        _totalShares -= shares;
        vat.move(address(this), msg.sender, chi * shares);
    }

    /// @notice Books the interest since the last drip.
    /// @return chiRay DAI per share, scaled by 1e27.
    function drip() public returns (uint256 chiRay) {
        chiRay = (RayMath.powRayNearest(dsr, block.timestamp - rho) * chi) / RAY;
        uint256 interestRad = _totalShares * (chiRay - chi);
        (chi, rho) = (chiRay, block.timestamp);
        vat.issue(address(this), interestRad);
    }
}
