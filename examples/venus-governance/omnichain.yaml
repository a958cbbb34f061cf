name: A VIP file passes on one chain, and changes a collateral factor on another
protocol: venus
options:
  venus: { dao: { remote: true } }
assets:
  WETH: { decimals: 18, price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  alice: []
  bob: []
steps:
  - remote: { fund: { account: alice, amount: 10 WETH } }
  - remote: { fund: { account: bob, amount: 50000 USDC } }
  - remote: { supply: { by: bob, amount: 50000 USDC } }
  - remote: { addCollateral: { by: alice, amount: 10 WETH } }
  - remote: { borrow: { by: alice, amount: 20000 USDC } }
  - govern: { vip: vip-remote.json }
  - relay: deliver
  - remote: { send: { by: bob, contract: OmnichainGovernanceExecutor, function: execute, args: [1], reverts: true } }
  - remote: { expect: { account: alice, liquidatable: false } }
  - executeRemote:
  - remote: { call: { contract: Comptroller, function: markets, args: [vWETH], returns: { collateralFactorMantissa: 60% } } }
  - remote: { expect: { account: alice, liquidatable: true } }
  - call: { contract: Comptroller, function: getCollateralFactor, args: [vWETH], returns: 75% }
