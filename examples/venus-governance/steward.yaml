name: A steward raises a cap within bounds, and refuses what is too large, too early or expired
protocol: venus
options:
  venus:
    markets: { USDC: { borrowCap: 5000000 } }
    dao: { stewards: { maxChange: 20%, debounce: 2 days } }
assets:
  WETH: { decimals: 18, price: 3000, collateralFactor: 75% }
  USDC: { decimals: 6, price: 1, borrowable: true }
accounts:
  keeper: [100 WETH, 100000 USDC]
  alice: [100 WETH, 100000 USDC]
steps:
  - recommend: { borrowCap: 6000001 USDC }
  - steward: { by: keeper, borrowCap: USDC, reverts: UpdateNotInRange }
  - recommend: { borrowCap: 6000000 USDC }
  - steward: { by: keeper, borrowCap: USDC }
  - call: { contract: Comptroller, function: borrowCaps, args: [vUSDC], returns: 6000000 USDC }
  - recommend: { borrowCap: 7000000 USDC }
  - steward: { by: keeper, borrowCap: USDC, reverts: UpdateTooFrequent }
  - wait: 2 days
  - steward: { by: keeper, borrowCap: USDC, reverts: UpdateIsExpired }
  - call: { contract: Comptroller, function: borrowCaps, args: [vUSDC], returns: 6000000 USDC }
