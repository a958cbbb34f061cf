name: A batch borrows before it has collateral, and is sound at its end
protocol: evc
assets:
  WETH: { price: 2000, collateralFactor: 75% }
  USDC: { decimals: 6, borrowable: true }
accounts:
  alice: [10 WETH]
  bob: [50000 USDC]
steps:
  - supply: { by: bob, amount: all USDC }
  - batch: { by: alice, items: [enableController: USDC, borrow: 12000 USDC], reverts: AccountUnhealthy }
  - batch: { by: alice, items: [enableController: USDC, borrow: 12000 USDC, deposit: 10 WETH, enableCollateral: WETH] }
  - expect: { account: alice, debt: 12000 USDC, liquidatable: false }
  # A flash loan is only a batch that pays back what it borrowed.
  - batch: { by: alice, items: [borrow: 38000 USDC, repay: 38000 USDC] }
  - lockdown: { by: alice, enabled: true }
  - borrow: { by: alice, amount: 1 USDC, reverts: EVC_LockdownMode }
