name: CI
on: [push, pull_request]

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

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: sudo apt-get update && sudo apt-get install -y g++-mingw-w64-x86-64-win32 wine wine64
      - run: rustup target add x86_64-pc-windows-gnu && rustup component add llvm-tools
      - run: scripts/release
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/* docs/index.html
        env:
          GH_TOKEN: ${{ github.token }}
