name: A staker's Critical VIP stops new loans in one market
protocol: venus
assets:
  WETH: { decimals: 18, price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  alice: [10 WETH]
  bob: [100000 USDC]
steps:
  - supply: { by: bob, amount: 50000 USDC }
  - addCollateral: { by: alice, amount: 10 WETH }
  - borrow: { by: alice, amount: 1000 USDC }
  - send: { by: deployer, contract: XVS, function: transfer, args: [bob, 600000 XVS] }
  - govern: { by: bob, vip: vip-pause.json, reverts: "GovernorBravo::propose: proposer votes below proposal threshold" }
  - stake: { by: bob, amount: 600000 XVS }
  - govern: { by: bob, vip: vip-pause.json }
  - borrow: { by: alice, amount: 1000 USDC, reverts: action is paused }
  - repay: { by: alice, amount: 500 USDC }
