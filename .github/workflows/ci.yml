name: CI
on: [push, pull_request]

env:
  # The tests try the newest Rust and systems. The lints and the release must not change with those.
  PINNED_RUST: 1.95.0

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - run: cargo test --locked

  lint:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - run: rustup default "$PINNED_RUST" && rustup component add clippy rustfmt
      - run: cargo fmt --check
      - run: cargo clippy --locked --all-targets -- -D warnings

  licences:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - run: cargo install --locked cargo-deny
      - run: cargo deny check

  interface:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - run: cargo install --locked cargo-semver-checks
      # No release may break a program, so even a major one is checked as a minor one.
      - run: cargo semver-checks --baseline-rev 97fd39d --release-type minor

  page:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - run: cargo build --locked
      # The committed page is the one that a release publishes.
      - run: npm ci && npm run lint && CHROMIUM=$(command -v google-chrome) npm test
        working-directory: web

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test, lint, licences, interface, page]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: sudo apt-get update && sudo apt-get install -y g++-mingw-w64-x86-64-win32 wine wine64
      - run: rustup default "$PINNED_RUST"
      - run: rustup target add x86_64-pc-windows-gnu && rustup component add llvm-tools
      - run: scripts/release
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/* docs/index.html
        env:
          GH_TOKEN: ${{ github.token }}
