// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {PairLending} from "./PairLending.sol";
import {RATE_ONE, RATIO_ONE, toUint128} from "./PairMath.sol";
import {PairSwaps} from "./PairSwaps.sol";

/// @title One isolated market, but for its liquidation
/// @notice This part starts it and administers it.
abstract contract FraxlendPairCore is PairLending, PairSwaps {
    uint256 private constant MAX_PROTOCOL_FEE = 50_000;

    /// @notice The version of the protocol.
    string public constant version = "1.0.0";

    string private _pairName;

    /// @notice The protocol's part of the interest changed.
    event ChangeFee(uint32 _newFee);

    /// @notice The protocol's shares were paid out.
    event WithdrawFees(uint128 _shares, address _recipient, uint256 _amountToTransfer);

    error AlreadyInitialized();
    error BadProtocolFee();
    error NameEmpty();
    error NotDeployer();
    error OnlyTimeLock();
    error ProtocolOrOwnerOnly();

    constructor() ERC20("", "") {}

    /// @notice Names the pair, fills its lists and starts its clock. Only its deployer can, and only once.
    function initialize(
        string calldata _name,
        address[] calldata _approvedBorrowers,
        address[] calldata _approvedLenders,
        bytes calldata _rateInitCallData
    ) external {
        require(msg.sender == DEPLOYER_ADDRESS, NotDeployer());
        require(bytes(_name).length > 0, NameEmpty());
        require(bytes(_pairName).length == 0, AlreadyInitialized());

        _pairName = _name;
        for (uint256 i = 0; i < _approvedBorrowers.length; ++i) approvedBorrowers[_approvedBorrowers[i]] = true;
        for (uint256 i = 0; i < _approvedLenders.length; ++i) approvedLenders[_approvedLenders[i]] = true;
        rateContract.requireValidInitData(_rateInitCallData);
        rateInitCallData = _rateInitCallData;
        _accrue();
        _freshExchangeRate();
    }

    /// @notice Sets the protocol's part of the interest, also of what has not been accrued yet. Time lock only.
    function changeFee(uint32 _newFee) external whenNotPaused {
        require(msg.sender == TIME_LOCK_ADDRESS, OnlyTimeLock());
        require(_newFee <= MAX_PROTOCOL_FEE, BadProtocolFee());
        currentRateInfo.feeToProtocolRate = _newFee;
        emit ChangeFee(_newFee);
    }

    /// @notice Pays out the protocol's shares, or with 0 all of them, for an amount that is rounded up. Owner only.
    function withdrawFees(uint128 _shares, address _recipient) external onlyOwner returns (uint256 _amountToTransfer) {
        if (_shares == 0) _shares = uint128(balanceOf(address(this)));
        _amountToTransfer = totalAsset.toAmount(_shares, true);
        _cancelShares(toUint128(_amountToTransfer), _shares, _recipient, address(this));
        emit WithdrawFees(_shares, _recipient, _amountToTransfer);
    }

    /// @notice Stops lending, borrowing, liquidation and interest. For the owner and the protocol's three roles.
    function pause() external {
        require(
            _mayUnpause() || msg.sender == CIRCUIT_BREAKER_ADDRESS || msg.sender == DEPLOYER_ADDRESS,
            ProtocolOrOwnerOnly()
        );
        _accrue();
        _pause();
    }

    /// @notice Ends the pause, whose time bears no interest. For the owner and the comptroller.
    function unpause() external {
        require(_mayUnpause(), ProtocolOrOwnerOnly());
        _accrue();
        _unpause();
    }

    // solhint-disable var-name-mixedcase
    /// @notice Reads the scales and the limits.
    function getConstants()
        external
        pure
        returns (
            uint256 _LTV_PRECISION,
            uint256 _LIQ_PRECISION,
            uint256 _UTIL_PREC,
            uint256 _FEE_PRECISION,
            uint256 _EXCHANGE_PRECISION,
            uint64 _DEFAULT_INT,
            uint16 _DEFAULT_PROTOCOL_FEE,
            uint256 _MAX_PROTOCOL_FEE
        )
    {
        return (RATIO_ONE, RATIO_ONE, RATIO_ONE, RATIO_ONE, RATE_ONE, DEFAULT_RATE, 0, MAX_PROTOCOL_FEE);
    }
    // solhint-enable var-name-mixedcase

    /// @inheritdoc ERC20
    function name() public view override returns (string memory) {
        return _pairName;
    }

    /// @inheritdoc ERC20
    function symbol() public view override returns (string memory) {
        return string.concat("FraxlendV1 - ", collateralContract.symbol(), "/", asset.symbol());
    }

    function _mayUnpause() private view returns (bool) {
        return msg.sender == COMPTROLLER_ADDRESS || msg.sender == owner;
    }
}
