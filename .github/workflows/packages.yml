name: Packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The Linux app runs only where glibc is at least as new as on the build machine.
        system: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    env:
      VOCALTRAINER_DIST: dist
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install what the app and its tests need on Linux
        if: runner.os == 'Linux'
        run: python run.py test --version
      - run: python packaging/build.py --archive
      - run: python run.py test tests/distribution
      - uses: actions/upload-artifact@v7
        with:
          name: vocaltrainer-${{ runner.os }}
          path: dist/vocaltrainer-*
          if-no-files-found: error
