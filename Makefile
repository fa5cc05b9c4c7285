PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
BUILD_INPUTS := pyproject.toml setup.py smart7094/kernel/build.py $(wildcard smart7094/kernel/c/*)
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable

.PHONY: demo test lint bench docs clean

demo: $(VENV)/.built
	@$(BIN)/smart7094 demo

test: $(VENV)/.built $(VENV)/.extra-test
	$(BIN)/python -m pytest

lint: $(VENV)/.built $(VENV)/.extra-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.built $(VENV)/.extra-bench
	$(BIN)/python -m pytest tests/benchmarks

docs: $(VENV)/.built
	$(BIN)/python -m smart7094.replication.documentation

clean:
	rm -rf $(VENV) build dist *.egg-info smart7094/kernel/_native.*

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.built: $(BUILD_INPUTS) | $(BIN)/python
	$(INSTALL) .
	@$(BIN)/python -m compileall -q smart7094
	@touch $@

$(VENV)/.extra-%: pyproject.toml | $(VENV)/.built
	$(INSTALL) ".[$*]"
	@touch $@
