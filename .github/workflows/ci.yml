name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: All tests, from Node 20
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm install --global npm@11
      - run: .ci/run
      - run: npm run test:install

  desktop:
    name: Electron and installers (${{ matrix.os }})
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - name: Download Electron
        run: node node_modules/electron/install.js
      - name: Browser specs in Electron, under Xvfb
        if: runner.os == 'Linux'
        run: |
          # Ubuntu restricts the user namespaces that Chromium's sandbox is built on.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --server-args='-screen 0 1600x1000x24' npx playwright test --project=electron
      - name: Browser specs in Electron
        if: runner.os != 'Linux'
        run: npx playwright test --project=electron
      - run: npm run dist
        env: { CSC_IDENTITY_AUTO_DISCOVERY: 'false' }
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
