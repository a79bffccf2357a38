PYTHON ?= python3
BIN := .venv/bin

# The tests start many processes, which are much slower without cached bytecode.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-all lint golden golden-rewrite docs bench

# Set up, then build and verify the illustrative DNO's CDCM.
demo: .venv/installed
	$(BIN)/modelgen build cdcm -o cdcm.xlsx
	$(BIN)/modelgen verify cdcm.xlsx

test: .venv/installed-dev lint
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist loadfile

# Gives LibreOffice every case, where `test` gives it a sample of the longer lists.
test-all:
	MODELGEN_ALL_CASES=1 $(MAKE) test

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

docs: .venv/installed
	$(BIN)/python -m tools.references

bench: .venv/installed-dev
	$(BIN)/pip install --quiet --editable '.[bench]'
	$(BIN)/python -m tools.bench

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev,network]'
	touch $@ .venv/installed
