PYTHON ?= python3
BIN := .venv/bin
# The tests start many processes, and each would otherwise compile the source again.
unexport PYTHONDONTWRITEBYTECODE
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

.PHONY: run setup test test-slow test-postgres test-all test-oldest lint lint-python lint-pages bench mutants

run: setup  ## Serve the sample course. Pass options as ARGS="--port 9000".
	$(BIN)/torquiz demo $(ARGS)

setup: .venv/.installed  ## Install, and nothing else.

test: .venv/.installed-for-tests  ## The quick tests. They need no browser and no PostgreSQL.
	$(PYTEST) -m "not slow" $(ARGS)

test-slow: .venv/.installed-for-tests  ## Browsers, killed processes and whole sweeps.
	$(PYTEST) -m slow $(ARGS)

test-postgres: .venv/.installed-for-tests  ## Every test that uses a database, on a throwaway PostgreSQL.
	.ci/with-postgres $(PYTEST) $(ARGS)

test-all: test test-slow test-postgres

test-oldest:  ## The quick tests, with each dependency at the lower bound that pyproject.toml declares.
	$(PYTHON) -m venv --clear .venv-oldest
	sed -nE 's/.*"([a-z0-9.-]+)(\[[a-z]+\])?>=([0-9.]+)".*/\1==\3/p' pyproject.toml > .venv-oldest/bounds.txt
	.venv-oldest/bin/pip install --quiet --constraint .venv-oldest/bounds.txt --editable '.[test]'
	.venv-oldest/bin/pytest -m "not slow" $(ARGS)

lint: lint-python lint-pages

lint-python: .venv/.installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-pages: .venv/.installed-for-tests  ## Templates, JavaScript and CSS. Only this needs Node.
	$(BIN)/djlint grader/web/templates --lint
	npx --yes @biomejs/biome@2.6.9 lint --error-on-warnings grader/web/static

bench: .venv/.installed-for-tests
	$(BIN)/python -m benchmarks $(ARGS)

mutants: .venv/.installed-for-tests  ## Plant bugs in the rules, and count those that the quick tests catch.
	$(BIN)/python -m benchmarks.mutants $(ARGS)

.venv/.installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Torquiz needs Python 3.11 or later. Name one: make PYTHON=python3.12")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@

.venv/.installed-for-tests: .venv/.installed requirements-test.txt
	$(BIN)/pip install --quiet --requirement requirements-test.txt
	touch $@
