PYTHON ?= python3
BIN := .venv/bin
EXAMPLES := $(addprefix samples/,wicket-gate.toml wicket-gate-inch.toml rudder.toml stern-tube.toml)

.PHONY: demo test lint benchmark docs

demo: .venv/installed
	$(BIN)/bearing-cad build $(EXAMPLES) -o out

test: .venv/installed-dev
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/installed-dev
	$(BIN)/python -m tests.benchmark

docs: .venv/installed
	$(BIN)/python docs/make_keys.py
	$(BIN)/python docs/make_gallery.py
	$(BIN)/python docs/make_validation.py
	$(BIN)/python docs/make_job_pictures.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install -q -e ".[dev]"
	touch $@
