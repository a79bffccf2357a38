# This workflow passes actionlint, but has not been run.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.15"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      OPENBLAS_NUM_THREADS: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - name: Lint and test, with LibreOffice
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Test, as the README does without make
        if: runner.os != 'Linux'
        run: |
          python -m pip install --editable ".[dev]"
          python -m pytest -n auto --dist loadfile -m "not slow"
