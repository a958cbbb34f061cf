// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IAccessControlManager} from "../../venus/access/IAccessControlManager.sol";
import {Comptroller} from "../../venus/core/comptroller/Comptroller.sol";
import {Prime} from "../prime/Prime.sol";
import {AdminGuarded} from "./AdminGuarded.sol";
import {VAI} from "./VAI.sol";
import {VAIControllerSlots} from "./VAIControllerSlots.sol";
import {VAIUnitroller} from "./VAIUnitroller.sol";

/// @title The VAI controller's peers and parameters
/// @notice The admin names the peers, and the access control manager guards the figures.
abstract contract VAISettings is VAIControllerSlots, AdminGuarded {
    uint256 internal constant NO_ERROR = 0;
    uint256 internal constant UNAUTHORIZED = 1;
    uint256 internal constant REJECTION = 2;
    uint256 internal constant PRICE_ERROR = 4;

    uint256 private constant COMPTROLLER_CALLER = 2;
    uint256 private constant TREASURY_CALLER = 23;

    /// @notice The pool whose collateral backs VAI, and which keeps the debts.
    Comptroller public comptroller;
    /// @notice Who says what is allowed.
    IAccessControlManager public accessControl;
    /// @notice Who says whether a minter holds Prime.
    Prime public prime;
    /// @notice Whether only those may mint.
    bool public mintEnabledOnlyForPrimeHolder;
    /// @notice Who gets the stability fee.
    address public receiver;
    /// @notice The yearly fee at the peg. At 0 there is no fee at all.
    uint256 public baseRateMantissa;
    /// @notice The further yearly fee for each dollar that VAI is below the peg.
    uint256 public floatRateMantissa;
    /// @notice The supply of VAI past which nobody mints here.
    uint256 public mintCap;
    /// @notice Who, beside the admin, may set the minting fee.
    address public treasuryGuardian;
    /// @notice Who gets the minting fee.
    address public treasuryAddress;
    /// @notice The minting fee.
    uint256 public treasuryPercent;

    VAI internal _vai;

    /// @notice A call was refused without reverting.
    event Failure(uint256 errorCode, uint256 info, uint256 detail);
    /// @notice The pool changed.
    event NewComptroller(address oldComptroller, address newComptroller);
    /// @notice The manager changed.
    event NewAccessControl(address oldAccessControlAddress, address newAccessControlAddress);
    /// @notice Prime changed.
    event NewPrime(address oldPrime, address newPrime);
    /// @notice The token changed.
    event NewVaiToken(address oldVaiToken, address newVaiToken);
    /// @notice Minting was closed or opened to those without Prime.
    event MintOnlyForPrimeHolder(bool previousMintEnabledOnlyForPrimeHolder, bool newMintEnabledOnlyForPrimeHolder);
    /// @notice The stability fee's receiver changed.
    event NewVAIReceiver(address oldReceiver, address newReceiver);
    /// @notice The base rate changed.
    event NewVAIBaseRate(uint256 oldBaseRateMantissa, uint256 newBaseRateMantissa);
    /// @notice The floating rate changed.
    event NewVAIFloatRate(uint256 oldFloatRateMantissa, uint256 newFlatRateMantissa);
    /// @notice The cap changed.
    event NewVAIMintCap(uint256 oldMintCap, uint256 newMintCap);
    /// @notice The treasury's guardian was set.
    event NewTreasuryGuardian(address oldTreasuryGuardian, address newTreasuryGuardian);
    /// @notice The minting fee's receiver was set.
    event NewTreasuryAddress(address oldTreasuryAddress, address newTreasuryAddress);
    /// @notice The minting fee was set.
    event NewTreasuryPercent(uint256 oldTreasuryPercent, uint256 newTreasuryPercent);

    /// @notice Takes a proxy over that was offered to this code. Its admin only.
    function _become(VAIUnitroller unitroller) external {
        require(msg.sender == unitroller.admin(), "only unitroller admin can change brains");
        require(unitroller._acceptImplementation() == NO_ERROR, "change not authorized");
    }

    /// @notice Sets the pool. Admin only.
    function _setComptroller(address comptroller_) external returns (uint256 errorCode) {
        if (msg.sender != admin) return _fail(UNAUTHORIZED, COMPTROLLER_CALLER, 0);
        emit NewComptroller(address(comptroller), comptroller_);
        comptroller = Comptroller(comptroller_);
    }

    /// @notice Sets the minting fee. The admin or the treasury's guardian.
    function _setTreasuryData(address newTreasuryGuardian, address newTreasuryAddress, uint256 newTreasuryPercent) external returns (uint256 errorCode) {
        if (msg.sender != admin && msg.sender != treasuryGuardian) return _fail(UNAUTHORIZED, TREASURY_CALLER, 0);
        require(newTreasuryPercent < WAD, "treasury percent cap overflow");
        emit NewTreasuryGuardian(treasuryGuardian, newTreasuryGuardian);
        emit NewTreasuryAddress(treasuryAddress, newTreasuryAddress);
        emit NewTreasuryPercent(treasuryPercent, newTreasuryPercent);
        (treasuryGuardian, treasuryAddress, treasuryPercent) = (newTreasuryGuardian, newTreasuryAddress, newTreasuryPercent);
    }

    /// @notice Sets the manager. Admin only.
    function setAccessControl(address newAccessControlAddress) external onlyAdmin {
        emit NewAccessControl(address(accessControl), Checks.nonzeroByText(newAccessControlAddress));
        accessControl = IAccessControlManager(newAccessControlAddress);
    }

    /// @notice Sets Prime. Admin only.
    function setPrimeToken(address prime_) external onlyAdmin {
        emit NewPrime(address(prime), prime_);
        prime = Prime(prime_);
    }

    /// @notice Sets the token. Admin only.
    function setVAIToken(address vai_) external onlyAdmin {
        emit NewVaiToken(address(_vai), vai_);
        _vai = VAI(vai_);
    }

    /// @notice Sets who gets the stability fee. Admin only.
    function setReceiver(address newReceiver) external onlyAdmin {
        emit NewVAIReceiver(receiver, Checks.nonzeroByText(newReceiver));
        receiver = newReceiver;
    }

    /// @notice Closes or opens minting to those without Prime. Guarded.
    function toggleOnlyPrimeHolderMint() external returns (uint256 errorCode) {
        _requireAllowed("toggleOnlyPrimeHolderMint()");
        bool wasClosed = mintEnabledOnlyForPrimeHolder;
        if (!wasClosed && address(prime) == address(0)) return REJECTION;
        mintEnabledOnlyForPrimeHolder = !wasClosed;
        emit MintOnlyForPrimeHolder(wasClosed, !wasClosed);
    }

    /// @notice Sets the base rate, also for the blocks since the last accrual. Guarded.
    function setBaseRate(uint256 newBaseRateMantissa) external {
        _requireAllowed("setBaseRate(uint256)");
        emit NewVAIBaseRate(baseRateMantissa, newBaseRateMantissa);
        baseRateMantissa = newBaseRateMantissa;
    }

    /// @notice Sets the floating rate, likewise. Guarded.
    function setFloatRate(uint256 newFloatRateMantissa) external {
        _requireAllowed("setFloatRate(uint256)");
        emit NewVAIFloatRate(floatRateMantissa, newFloatRateMantissa);
        floatRateMantissa = newFloatRateMantissa;
    }

    /// @notice Sets the cap. Guarded.
    function setMintCap(uint256 newMintCap) external {
        _requireAllowed("setMintCap(uint256)");
        emit NewVAIMintCap(mintCap, newMintCap);
        mintCap = newMintCap;
    }

    /// @notice The token.
    function getVAIAddress() external view returns (address) {
        return address(_vai);
    }

    function _fail(uint256 code, uint256 check, uint256 detail) internal returns (uint256) {
        emit Failure(code, check, detail);
        return code;
    }

    function _requireAllowed(string memory signature) private view {
        require(accessControl.isAllowedToCall(msg.sender, signature), "access denied");
    }
}
