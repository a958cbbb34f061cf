// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;
/* solhint-disable no-console, import-path-check */
// The tests find lines by the comments at their ends. Größe counts in bytes for solc: €€€€€€€€€€€€€€€€€€€€€€€€
import {console} from "lendemu/console.sol";

library Ratio {
    function over(uint256 a, uint256 b) internal pure returns (uint256) {
        return a / b; // divides
    }
}

contract Gauge {
    uint256 private immutable LIMIT;

    error TooHigh(uint256 level);

    constructor(uint256 limit) {
        require(limit > 0, "no limit"); // needs a limit
        LIMIT = limit;
    }

    function check(uint256 level) external view {
        console.log("level %d of %s", level, LIMIT);
        if (level > LIMIT) {
            revert TooHigh(level); // too high
        }
    }
}

contract Boiler {
    Gauge private immutable GAUGE;
    address private immutable OWNER = msg.sender;
    uint256 public heat;

    modifier onlyOwner() {
        require(msg.sender == OWNER, "not the owner"); // owner only
        _;
    }

    constructor(uint256 limit) {
        GAUGE = new Gauge(limit); // makes the gauge
    }

    function reset() external onlyOwner { // reset
        heat = 0; // never runs
    }

    function guard(uint256 choice) external pure {
        require(choice != 1, "first"); // first guard
        require(choice != 2, "second"); // second guard
        require(choice != 3); // bare guard
        assert(choice != 4); // assertion
    }

    function stoke(uint256 level, uint256 parts) external {
        heat += _share(level, parts); // stokes
    }

    function shrug(uint256 level) external view {
        try GAUGE.check(level) {
            return;
        } catch {
            revert("gave up"); // gives up
        }
    }

    function simmer(uint256 rounds) external {
        for (uint256 i = 0; i < rounds; ++i) {
            if (i % 3 == 0) {
                heat += 7; // every third round
            } else {
                heat *= 2; // other rounds
            }
        }
    }

    function chatter() external pure {
        console.log();
        console.log("100%% %x and %s", 255);
        console.log(true, address(0xBEEF), "\x1b[31m", 7);
        console.logInt(-5);
        console.logBytes(hex"c0ffee");
    }

    function _share(uint256 level, uint256 parts) private view returns (uint256) {
        GAUGE.check(level); // asks the gauge
        return Ratio.over(level, parts); // shares
    }
}
