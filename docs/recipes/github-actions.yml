# Copy this to .github/workflows/figures.yml, and keep the job that suits the project.
name: Figures
on: [push, pull_request]
permissions:
  contents: read

jobs:
  # For figures that are committed: fails if one is stale or missing.
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npx plotwright build --check

  # For figures that are not: builds them into `out` on three machines.
  build:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - uses: actions/cache@v4
        with:
          # The config has `cache: .figure-cache` and `output: out`.
          path: .figure-cache
          key: figures-${{ matrix.shard }}-${{ github.sha }}
          restore-keys: figures-${{ matrix.shard }}-
      - run: npx plotwright build --shard ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v4
        with:
          name: figures-${{ matrix.shard }}
          path: out
          if-no-files-found: ignore
