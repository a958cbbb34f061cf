name: Tightening holds at once, and loosening waits
protocol: corelend
assets:
  USDC: { decimals: 6, borrowable: true }
  WETH: { price: 2000, collateralFactor: 75% }
options:
  corelend: { deployerStaysAdmin: true }
accounts:
  alice: [10 WETH]
  bob: [50000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - addCollateral: { by: alice, amount: 10 WETH }
  - send: { by: deployer, contract: clUSDC-WETH, function: setRiskParameters, args: [[50%, 75%]] }
  - borrow: { by: alice, amount: 10001 USDC, reverts: InsufficientCollateral }
  - send: { by: deployer, contract: clUSDC-WETH, function: setRiskParameters, args: [[80%, 85%]], emits: LooseningQueued }
  - send: { by: alice, contract: clUSDC-WETH, function: applyRiskParameters, reverts: LooseningNotReady }
  - wait: 2 days
  - send: { by: alice, contract: clUSDC-WETH, function: applyRiskParameters }
  - borrow: { by: alice, amount: 16000 USDC }
