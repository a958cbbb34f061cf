name: VAI is minted, bought at its peg, liquidated, staked and repaid
protocol: venus
options:
  venus:
    economy: { vaiBaseRate: 0 }
assets:
  WETH: { decimals: 18, price: 2000, collateralFactor: 75% }
  USDT: { decimals: 6, price: 1 }
accounts:
  alice: [1 WETH]
  bob: [1000 USDT]
steps:
  - addCollateral: { by: alice, amount: 1 WETH }
  - mintVai: { by: alice, amount: 1501 VAI, reverts: minting more than allowed }
  - mintVai: { by: alice, amount: 1200 VAI }
  - buyVai: { by: bob, with: 1000 USDT }

  # 500 VAI and 10% buy half of her collateral.
  - price: { WETH: 1100 }
  - liquidateVai: { by: bob, account: alice, repay: 500 VAI, seize: WETH }
  - expect: { account: alice, collateral: 0.5 WETH ± 0.0001% }
  - repayVai: { by: alice, amount: all VAI }
  - expect: { account: alice, wallet: 500 VAI ± 0.0001%, liquidatable: false }

  - stakeVai: { by: bob, amount: 500 VAI }
  - unstakeVai: { by: bob, amount: 500 VAI }
  - sellVai: { by: bob, receive: 100 USDT }
  - expect: { account: bob, wallet: [399.9 VAI ± 0.0001%, 100 USDT, "> 0 XVS"] }
