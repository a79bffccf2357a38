PYTHON ?= python3
BIN := .venv/bin
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist loadfile

# The tests start many processes, which are much slower without cached bytecode.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-quick test-all test-wine lint golden golden-rewrite record docs bench

# Set up, then build and verify the illustrative DNO's CDCM.
demo: .venv/installed
	$(BIN)/modelgen build cdcm --model-version latest -o cdcm.xlsx
	$(BIN)/modelgen verify cdcm.xlsx

test: .venv/installed-dev lint
	$(PYTEST) -m "not slow"

# The table language, the readers of text and lists, and the rules of the CDCM and PCDM.
test-quick: .venv/installed-dev
	$(PYTEST) -m "not slow" -k "not libreoffice" tests/tables tests/parsing tests/time_bands \
		tests/xlsx tests/methodology/cdcm/test_rules.py tests/methodology/pcdm/test_rules.py

# Adds the slow tests, and gives each engine every case where `test` gives it a sample.
test-all: .venv/installed-dev lint
	MODELGEN_ALL_CASES=1 $(PYTEST)

# The tests of `test`, on Windows' own Python. Needs Wine and micromamba.
test-wine:
	tools/wine.sh -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

golden: .venv/installed
	$(BIN)/python -m tools.golden

# Only for a change that is meant to move values or formulas. Review the difference.
golden-rewrite: .venv/installed
	$(BIN)/python -m tools.golden --rewrite

# Once a release is tagged, records the workbooks that it issues: make record REVISION=v0.2.0
record: .venv/installed-dev
	$(BIN)/python -m tools.releases $(REVISION)

docs: .venv/installed
	$(BIN)/python -m tools.references

# To choose: make bench CASES="cdcm arp" ROUNDS=5. `python -m tools.bench --help` lists the cases.
bench: .venv/installed-dev
	$(BIN)/pip install --quiet --editable '.[bench]'
	$(BIN)/python -m tools.bench $(CASES) $(if $(ROUNDS),--rounds $(ROUNDS))

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev,network]'
	touch $@ .venv/installed
