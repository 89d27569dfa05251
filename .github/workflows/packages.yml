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
        system: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    env:
      VOCALTRAINER_DIST: dist
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install what the app and its tests need on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xdotool libxcb-image0 libxcb-render-util0 libxcb-xkb1
          python run.py test --version
      - run: python packaging/build.py --archive
      - run: python run.py test tests/distribution
      - uses: actions/upload-artifact@v4
        with:
          name: vocaltrainer-${{ runner.os }}
          path: dist/vocaltrainer-*
          if-no-files-found: error
