// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {TextOwnable} from "../common/legacy/TextOwnable.sol";
import {StoredCode} from "../common/proxy/StoredCode.sol";
import {FraxlendWhitelist} from "./FraxlendWhitelist.sol";
import {FraxlendPairCore} from "./pair/FraxlendPairCore.sol";
import {PairConfig, PairTerms, readConfig} from "./pair/PairConfig.sol";
import {IRateCalculator} from "./rates/IRateCalculator.sol";

/// @title The factory of pairs
/// @notice It makes whichever kind of pair its owner gave it the code of, and hands each to the comptroller.
contract FraxlendPairDeployer is TextOwnable {
    using StoredCode for address[];

    struct PairCustomStatus {
        address _address;
        bool _isCustom;
    }

    struct Order {
        string name;
        bytes configData;
        PairTerms terms;
        uint256 liquidationFee;
        address[] borrowers;
        address[] lenders;
    }

    /// @notice The loan-to-value of a public pair, scaled by 1e5.
    uint256 public constant DEFAULT_MAX_LTV = 75_000;

    /// @notice The liquidation fee of a public pair, scaled by 1e5.
    uint256 public constant DEFAULT_LIQ_FEE = 10_000;

    /// @notice The highest loan-to-value of a custom pair, scaled by 1e5.
    uint256 public constant GLOBAL_MAX_LTV = 1e8;

    /// @notice The account that may pause all pairs.
    address public immutable CIRCUIT_BREAKER_ADDRESS;

    /// @notice The owner of new pairs.
    address public immutable COMPTROLLER_ADDRESS;

    /// @notice The time lock of new pairs.
    address public immutable TIME_LOCK_ADDRESS;

    FraxlendWhitelist private immutable WHITELIST;

    /// @notice The pairs' names, oldest first.
    string[] public deployedPairsArray;

    /// @notice The pair with a name.
    mapping(string name => address pair) public deployedPairsByName;

    /// @notice The pair with a CREATE2 salt.
    mapping(bytes32 salt => address pair) public deployedPairsBySalt;

    /// @notice Whether a pair came from `deployCustom`.
    mapping(address pair => bool isCustom) public deployedPairCustomStatusByAddress;

    address[] private _pairCode;

    /// @notice A pair was made.
    event LogDeploy(
        string indexed _name,
        address _address,
        address indexed _asset,
        address indexed _collateral,
        address _oracleMultiply,
        address _oracleDivide,
        address _rateContract,
        uint256 _maxLTV,
        uint256 _liquidationFee,
        uint256 _maturityDate
    );

    /// @notice Creates the factory, which needs `setCreationCode` next.
    constructor(address _circuitBreaker, address _comptroller, address _timelock, address _fraxlendWhitelist) {
        (CIRCUIT_BREAKER_ADDRESS, COMPTROLLER_ADDRESS, TIME_LOCK_ADDRESS) = (_circuitBreaker, _comptroller, _timelock);
        WHITELIST = FraxlendWhitelist(_fraxlendWhitelist);
    }

    /// @notice Sets the code of later pairs. Owner only.
    function setCreationCode(bytes calldata _creationCode) external onlyOwner {
        _pairCode.store(_creationCode);
    }

    /// @notice Makes a pair on the default terms. Open to all, once for each configuration.
    function deploy(bytes calldata _configData) external returns (address _pairAddress) {
        Order memory order;
        (order.name, order.configData) = (_publicName(readConfig(_configData)), _configData);
        (order.terms.maxLtv, order.liquidationFee) = (DEFAULT_MAX_LTV, DEFAULT_LIQ_FEE);
        return _make(order, keccak256("public"));
    }

    /// @notice Makes a pair on any terms. For whitelisted deployers. A list that is not empty becomes a whitelist.
    function deployCustom(
        string memory _name,
        bytes memory _configData,
        uint256 _maxLTV,
        uint256 _liquidationFee,
        uint256 _maturityDate,
        uint256 _penaltyRate,
        address[] memory _approvedBorrowers,
        address[] memory _approvedLenders
    ) external returns (address _pairAddress) {
        require(_maxLTV <= GLOBAL_MAX_LTV, "FraxlendPairDeployer: _maxLTV is too large");
        require(WHITELIST.fraxlendDeployerWhitelist(msg.sender), "FraxlendPairDeployer: Only whitelisted addresses");
        Order memory order;
        (order.name, order.configData, order.liquidationFee) = (_name, _configData, _liquidationFee);
        (order.borrowers, order.lenders) = (_approvedBorrowers, _approvedLenders);
        order.terms = PairTerms(_maxLTV, _maturityDate, _penaltyRate, order.borrowers.length > 0, order.lenders.length > 0);
        _pairAddress = _make(order, keccak256(bytes(order.name)));
        deployedPairCustomStatusByAddress[_pairAddress] = true;
    }

    /// @notice Pauses pairs, and gives them back with zero for each that refused. Circuit breaker only.
    function globalPause(address[] calldata _addresses) external returns (address[] memory _updatedAddresses) {
        require(msg.sender == CIRCUIT_BREAKER_ADDRESS, "Circuit Breaker only");
        _updatedAddresses = new address[](_addresses.length);
        for (uint256 i = 0; i < _addresses.length; ++i) {
            try FraxlendPairCore(_addresses[i]).pause() {
                _updatedAddresses[i] = _addresses[i];
            } catch {
                continue;
            }
        }
    }

    /// @notice Reads the number of pairs.
    function deployedPairsLength() external view returns (uint256) {
        return deployedPairsArray.length;
    }

    /// @notice Reads all pairs, oldest first.
    function getAllPairAddresses() external view returns (address[] memory pairs) {
        pairs = new address[](deployedPairsArray.length);
        for (uint256 i = 0; i < pairs.length; ++i) pairs[i] = deployedPairsByName[deployedPairsArray[i]];
    }

    /// @notice Reads for each address whether it is a custom pair.
    function getCustomStatuses(
        address[] calldata _addresses
    ) external view returns (PairCustomStatus[] memory _pairCustomStatuses) {
        _pairCustomStatuses = new PairCustomStatus[](_addresses.length);
        for (uint256 i = 0; i < _addresses.length; ++i) {
            _pairCustomStatuses[i] = PairCustomStatus(_addresses[i], deployedPairCustomStatusByAddress[_addresses[i]]);
        }
    }

    function _make(Order memory order, bytes32 seed) private returns (address pair) {
        bytes32 salt = keccak256(bytes.concat(seed, order.configData));
        require(deployedPairsBySalt[salt] == address(0), "FraxlendPairDeployer: Pair already deployed");
        require(deployedPairsByName[order.name] == address(0), "FraxlendPairDeployer: Pair name must be unique");
        pair = deployedPairsBySalt[salt] = deployedPairsByName[order.name] = _pairCode.create(_arguments(order), salt);
        deployedPairsArray.push(order.name);

        PairConfig memory config = readConfig(order.configData);
        FraxlendPairCore(pair).initialize(order.name, order.borrowers, order.lenders, config.rateInitData);
        FraxlendPairCore(pair).transferOwnership(COMPTROLLER_ADDRESS);
        _announce(pair, order, config);
    }

    function _announce(address pair, Order memory order, PairConfig memory config) private {
        emit LogDeploy(
            order.name,
            pair,
            config.asset,
            config.collateral,
            config.oracleMultiply,
            config.oracleDivide,
            config.rateContract,
            order.terms.maxLtv,
            order.liquidationFee,
            order.terms.maturityDate
        );
    }

    function _arguments(Order memory order) private view returns (bytes memory) {
        PairTerms memory terms = order.terms;
        return
            abi.encode(
                order.configData,
                abi.encode(CIRCUIT_BREAKER_ADDRESS, COMPTROLLER_ADDRESS, TIME_LOCK_ADDRESS, WHITELIST),
                terms.maxLtv,
                order.liquidationFee,
                terms.maturityDate,
                terms.penaltyRate,
                terms.listsBorrowers,
                terms.listsLenders
            );
    }

    function _publicName(PairConfig memory config) private view returns (string memory) {
        string memory tokens = string.concat(IERC20Metadata(config.collateral).name(), "/", IERC20Metadata(config.asset).name());
        string memory number = Strings.toString(deployedPairsArray.length + 1);
        return string.concat("FraxlendV1 - ", tokens, " - ", IRateCalculator(config.rateContract).name(), " - ", number);
    }
}
