// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Errors} from "../Errors.sol";
import {Administered} from "../periphery/Administered.sol";
import {CollateralTokenRecord, Config, Entrypoint, LoanTokenRecord, VaultRecord} from "../Types.sol";

/// @title The lending controller's storage
/// @notice Lambdas run in it, so each of them inherits this first.
abstract contract ControllerRecords is Administered {
    uint256 internal constant ENTRYPOINTS = 17;

    uint256 internal _secondsPerLevel;
    Config internal _config;
    bool[ENTRYPOINTS] internal _paused;
    mapping(string name => address) internal _lambdas;
    mapping(string name => LoanTokenRecord) internal _loanTokens;
    mapping(string name => CollateralTokenRecord) internal _collateralTokens;
    string[] internal _loanTokenNames;
    string[] internal _collateralTokenNames;
    mapping(address owner => mapping(uint256 id => VaultRecord)) internal _vaults;
    mapping(address owner => EnumerableSet.UintSet) internal _vaultIds;

    modifier unlessPaused(Entrypoint entrypoint) {
        _requireNotPaused(entrypoint);
        _;
    }

    modifier withoutCoin() {
        require(msg.value == 0, Errors.ENTRYPOINT_SHOULD_NOT_RECEIVE_MAV);
        _;
    }

    function _requireNotPaused(Entrypoint entrypoint) internal view {
        if (!_paused[uint256(entrypoint)]) return;
        revert(Strings.toString(uint256(entrypoint) + (entrypoint < Entrypoint.VaultDeposit ? 848 : 850)));
    }

    function _loanToken(string memory name) internal view returns (LoanTokenRecord storage record) {
        record = _loanTokens[name];
        require(record.pool.borrowIndex != 0, Errors.LOAN_TOKEN_NOT_FOUND);
    }

    function _collateralToken(string memory name) internal view returns (CollateralTokenRecord storage record) {
        record = _collateralTokens[name];
        require(bytes(record.tokenName).length != 0, Errors.COLLATERAL_TOKEN_NOT_FOUND);
    }

    function _vault(uint256 id, address owner) internal view returns (VaultRecord storage record) {
        record = _vaults[owner][id];
        require(record.vaultAddress != address(0), Errors.VAULT_NOT_FOUND);
    }
}
