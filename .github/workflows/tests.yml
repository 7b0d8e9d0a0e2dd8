# Runs all the tests on Linux, and the packed command on Windows and macOS.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - run: scripts/test
      - uses: actions/upload-artifact@v7
        with:
          name: package
          path: web/dist/fool-toolchain.tgz

  packed:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: lts/*
      - uses: actions/download-artifact@v8
        with:
          name: package
      - run: npm install -g ./fool-toolchain.tgz
      - run: fool test examples tests/programs
      - run: fool test --compiler "fool build {}" --generate 5
      - name: Paths, batch files and encodings
        if: runner.os == 'Windows'
        run: |
          npm ci --ignore-scripts
          tar -xzf fool-toolchain.tgz --strip-components=1 package/dist
          npx vitest run tests/package/windows.test.ts
