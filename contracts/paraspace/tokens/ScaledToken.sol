// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Errors} from "../Errors.sol";
import {HalfUp, RAY} from "../math/HalfUp.sol";
import {IRewardController} from "./IRewardController.sol";
import {ReserveToken} from "./ReserveToken.sol";

/// @title Balances that grow with an index
/// @notice A balance is what is stored, times the asset's own growth if it rebases, times the index.
abstract contract ScaledToken is ReserveToken {
    using HalfUp for uint256;
    using SafeCast for uint256;

    struct Holding {
        uint128 stored;
        uint128 index;
    }

    /// @notice The version in the signing domain.
    bytes public constant EIP712_REVISION = "1";

    /// @notice The asset's decimals.
    uint8 public decimals;

    /// @notice The number of an account's next signature.
    mapping(address signer => uint256 next) public nonces;

    mapping(address holder => Holding holding) private _holdings;
    uint256 private _totalStored;

    /// @notice Tokens moved. A mint or a burn includes the interest since the holder's last one.
    event Transfer(address indexed from, address indexed to, uint256 value);

    /// @notice A balance rose.
    event Mint(address indexed caller, address indexed onBehalfOf, uint256 value, uint256 balanceIncrease, uint256 index);

    /// @notice A balance fell.
    event Burn(address indexed from, address indexed target, uint256 value, uint256 balanceIncrease, uint256 index);

    /// @notice The name.
    function name() external view returns (string memory) {
        return _tokenName;
    }

    /// @notice The symbol.
    function symbol() external view returns (string memory) {
        return _tokenSymbol;
    }

    /// @notice All balances, with interest up to now.
    function totalSupply() external view returns (uint256) {
        return scaledTotalSupply().rayMul(_index());
    }

    /// @notice The index at an account's last mint or burn.
    function getPreviousIndex(address user) external view returns (uint256) {
        return _holdings[user].index;
    }

    /// @notice An account's balance and the supply, without the index.
    function getScaledUserBalanceAndSupply(address user) external view returns (uint256 balance, uint256 supply) {
        return (scaledBalanceOf(user), scaledTotalSupply());
    }

    /// @notice A balance, with interest up to now.
    function balanceOf(address user) public view returns (uint256) {
        return scaledBalanceOf(user).rayMul(_index());
    }

    /// @notice A balance without the index.
    function scaledBalanceOf(address user) public view virtual returns (uint256) {
        return uint256(_holdings[user].stored).rayMul(_rebase());
    }

    /// @notice The supply without the index.
    function scaledTotalSupply() public view returns (uint256) {
        return _totalStored.rayMul(_rebase());
    }

    /* solhint-disable func-name-mixedcase */
    /// @notice The signing domain.
    function DOMAIN_SEPARATOR() public view returns (bytes32) {
        bytes32 kind = keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
        bytes32 nameHash = keccak256(bytes(_tokenName));
        return keccak256(abi.encode(kind, nameHash, keccak256(EIP712_REVISION), block.chainid, address(this)));
    }
    /* solhint-enable func-name-mixedcase */

    function _mint(address caller, address to, uint256 amount, uint256 index) internal returns (bool isFirst) {
        uint256 stored = _toStored(amount, index);
        require(stored != 0, Errors.INVALID_MINT_AMOUNT);
        isFirst = _holdings[to].stored == 0;
        uint256 interest = _takeInterest(to, index);
        _store(to, _holdings[to].stored + stored);
        _totalStored += stored;
        emit Transfer(address(0), to, amount + interest);
        emit Mint(caller, to, amount + interest, interest, index);
    }

    function _burn(address from, address target, uint256 amount, uint256 index) internal {
        uint256 stored = _toStored(amount, index);
        require(stored != 0, Errors.INVALID_BURN_AMOUNT);
        uint256 interest = _takeInterest(from, index);
        _store(from, _holdings[from].stored - stored);
        _totalStored -= stored;
        if (interest > amount) {
            emit Transfer(address(0), from, interest - amount);
            emit Mint(from, from, interest - amount, interest, index);
        } else {
            emit Transfer(from, address(0), amount - interest);
            emit Burn(from, target, amount - interest, interest, index);
        }
    }

    function _move(address from, address to, uint256 amount) internal {
        uint256 stored = _toStored(amount, _index());
        _store(from, _holdings[from].stored - stored);
        _store(to, _holdings[to].stored + stored);
        emit Transfer(from, to, amount);
    }

    function _checkSignature(address signer, uint256 deadline, bytes32 message, uint8 v, bytes32 r, bytes32 s) internal {
        require(signer != address(0), Errors.ZERO_ADDRESS_NOT_VALID);
        require(block.timestamp <= deadline, Errors.INVALID_EXPIRATION);
        bytes32 digest = MessageHashUtils.toTypedDataHash(DOMAIN_SEPARATOR(), message);
        require(signer == ecrecover(digest, v, r, s), Errors.INVALID_SIGNATURE);
        ++nonces[signer];
    }

    function _index() internal view virtual returns (uint256);

    function _rebase() internal view virtual returns (uint256) {
        return RAY;
    }

    function _isMovable() internal pure virtual returns (bool) {
        return true;
    }

    function _toStored(uint256 amount, uint256 index) private view returns (uint256) {
        require(_isMovable(), "not allowed");
        return amount.rayDiv(index).rayDiv(_rebase());
    }

    function _takeInterest(address user, uint256 index) private returns (uint256 interest) {
        uint256 scaled = scaledBalanceOf(user);
        interest = scaled.rayMul(index) - scaled.rayMul(_holdings[user].index);
        _holdings[user].index = index.toUint128();
    }

    function _store(address user, uint256 stored) private {
        uint256 before = _holdings[user].stored;
        _holdings[user].stored = stored.toUint128();
        if (getIncentivesController != address(0)) {
            IRewardController(getIncentivesController).handleAction(user, _totalStored, before);
        }
    }
}
