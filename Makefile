PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/pip --disable-pip-version-check
# QuickFIX comes as C++ source only. It is built once, and kept here for every checkout.
WHEELS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/maplefix/wheels
QUICKFIX := quickfix==1.16.0

.PHONY: install run test lint tools dictionary

install: .venv/installed

run: install
	$(BIN)/maplefix serve $(ARGS)

test: lint
	$(BIN)/pytest -q -n auto $(ARGS)

lint: tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

tools: .venv/tools

dictionary: install
	$(BIN)/python scripts/make_dictionary.py

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(PIP) install -q -c constraints.txt -e .
	touch $@

.venv/tools: .venv/installed
	$(PIP) install -q -c constraints.txt -e ".[test]"
	$(PIP) install -q --no-index --find-links "$(WHEELS)" $(QUICKFIX) 2>/dev/null || { \
	  echo "Building QuickFIX, once. It takes a few minutes."; \
	  CFLAGS="-O0 -g0" CXXFLAGS="-O0 -g0" $(PIP) wheel -q --no-deps -w "$(WHEELS)" $(QUICKFIX) && \
	  $(PIP) install -q --no-index --find-links "$(WHEELS)" $(QUICKFIX); }
	touch $@
