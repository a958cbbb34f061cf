name: XVS crosses the bridge, is held up, fails to arrive, and is retried
protocol: venus-isolated
options:
  venus-isolated: { dao: { remote: { transferLimit: 1000 } } }
accounts:
  alice: []
invariants: all
steps:
  - send: { by: deployer, contract: XVS, function: transfer, args: [alice, 500 XVS] }
  - bridge: { by: alice, amount: 201 XVS, reverts: Single Transaction Limit Exceed }
  - relay: hold
  - bridge: { by: alice, amount: 200 XVS }
  - relay: fail
  - relay: release
  - remote: { call: { contract: XVS, function: balanceOf, args: [alice], returns: 0 } }
  - relay: retry
  - remote: { call: { contract: XVS, function: balanceOf, args: [alice], returns: 200 XVS } }
  - bridge: { by: alice, amount: 50 XVS, back: true }
  - call: { contract: XVSBridge, function: outboundAmount, returns: 150 XVS }

  # A paused bridge refuses what arrives, and keeps it for a retry.
  - send: { by: deployer, contract: XVSBridgeViaAdmin, function: pause }
  - bridge: { by: alice, amount: 10 XVS, back: true }
  - retryRefused: { reverts: 'Pausable: paused' }
  - send: { by: deployer, contract: XVSBridgeViaAdmin, function: unpause }
  - retryRefused:
  - call: { contract: XVS, function: balanceOf, args: [alice], returns: 360 XVS }

  - govern: { route: fastTrack, remote: { closeFactor: 60% } }
  - executeRemote:
  - remote: { call: { contract: Comptroller, function: closeFactorMantissa, returns: 60% } }
