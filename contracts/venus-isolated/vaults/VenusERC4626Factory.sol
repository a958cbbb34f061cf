// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BeaconProxy} from "@openzeppelin/contracts/proxy/beacon/BeaconProxy.sol";
import {UpgradeableBeacon} from "@openzeppelin/contracts/proxy/beacon/UpgradeableBeacon.sol";
import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {VToken} from "../markets/VToken.sol";
import {PoolRegistry} from "../registry/PoolRegistry.sol";
import {RewardRouting} from "./RewardRouting.sol";
import {VenusERC4626} from "./VenusERC4626.sol";

/// @title Makes one vault for each registered market
/// @notice Anyone may ask, and a vault's address is known beforehand.
contract VenusERC4626Factory is RewardRouting {
    /// @notice The salt of every vault.
    bytes32 public constant SALT = keccak256("Venus-ERC4626 Vault");

    /// @notice Holds the vaults' code. It belongs to the factory's first owner.
    UpgradeableBeacon public beacon;
    /// @notice Says which markets are real.
    PoolRegistry public poolRegistry;
    /// @notice A market's vault, or zero.
    mapping(VToken vToken => VenusERC4626) public createdVaults;

    /// @notice A vault was made.
    event CreateERC4626(VToken indexed vToken, VenusERC4626 indexed vault);

    error VenusERC4626Factory__ERC4626AlreadyExists();
    error VenusERC4626Factory__InvalidVToken();

    /// @notice Sets a proxy up, and makes the caller the owner.
    function initialize(
        address accessControlManager_,
        address poolRegistry_,
        address rewardRecipient_,
        address vaultImplementation,
        uint256 loopsLimit
    ) external initializer(1) {
        _initializeRouting(accessControlManager_, rewardRecipient_, loopsLimit);
        poolRegistry = PoolRegistry(Checks.nonzero(poolRegistry_));
        beacon = new UpgradeableBeacon(Checks.nonzero(vaultImplementation), msg.sender);
    }

    /// @notice Makes a market's vault, which the factory's owner owns.
    function createERC4626(VToken vToken) external returns (VenusERC4626 vault) {
        Checks.nonzero(address(vToken));
        require(address(createdVaults[vToken]) == address(0), VenusERC4626Factory__ERC4626AlreadyExists());
        require(poolRegistry.getVTokenForAsset(vToken.comptroller(), vToken.underlying()) == address(vToken), VenusERC4626Factory__InvalidVToken());
        vault = createdVaults[vToken] = VenusERC4626(Create2.deploy(0, SALT, _creationCode(vToken)));
        vault.initialize2(address(accessControlManager), rewardRecipient, maxLoopsLimit, owner);
        emit CreateERC4626(vToken, vault);
    }

    /// @notice Where a market's vault is or will be.
    function computeVaultAddress(VToken vToken) external view returns (address) {
        return Create2.computeAddress(SALT, keccak256(_creationCode(vToken)));
    }

    function _creationCode(VToken vToken) private view returns (bytes memory) {
        return bytes.concat(type(BeaconProxy).creationCode, abi.encode(beacon, abi.encodeCall(VenusERC4626.initialize, (vToken))));
    }
}
