# Succeeds under a Python that is new enough. On macOS, python3 may not be.
SUITS := -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null
PYTHONS := python3 python3.13 python3.12 python3.11 python3.14 python3.15 python
PYTHON ?= $(shell for name in $(PYTHONS); do $$name $(SUITS) && echo $$name && break; done)
BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check
PACKAGES := -e ".[book,test]"
READY := .venv/.installed
# JupyterLab strips the styles from an unsigned notebook. Sign nothing that git does not vouch for.
UNCHANGED = $(filter-out $(shell git diff --name-only --relative HEAD 2>/dev/null), \
	$(shell git ls-files 'notebooks/*.ipynb' 2>/dev/null))

.PHONY: book test test-all lab pdf bench outputs

book: $(READY)
	$(BIN)/damlib book _build/html $(if $(REPOSITORY),--repository "$(REPOSITORY)") $(if $(HUB),--hub "$(HUB)")

test: $(READY)
	$(BIN)/python tests/run.py $(ONLY)

test-all: test
	$(BIN)/python tests/run.py rest

lab: $(READY)
	-@$(if $(UNCHANGED),$(BIN)/jupyter-trust $(UNCHANGED) >/dev/null)
	$(BIN)/python -m jupyterlab notebooks

pdf: $(READY)
	$(BIN)/damlib book _build/pdf --pdf

bench: $(READY)
	$(BIN)/python tests/benchmarks/run.py $(ONLY)

outputs: $(READY)
	$(BIN)/python -m damlib.publish.outputs $(or $(ONLY),notebooks/*.ipynb book/*.ipynb)

$(READY): pyproject.toml
	@$(BIN)/python $(SUITS) || $(or $(PYTHON),false) $(SUITS) || { \
		echo "This needs Python 3.11 or later. Install one, and if make does not find it," \
			"name it: make PYTHON=/path/to/python3.12" >&2; exit 1; }
	@$(BIN)/python $(SUITS) && test -x $(BIN)/pip || $(or $(PYTHON),python3) -m venv --clear .venv
	@# uv is far quicker, but does not read pip's settings, which some networks need.
	$(PIP) install uv && $(BIN)/uv pip install --python $(BIN)/python $(PACKAGES) \
		|| $(PIP) install --no-compile $(PACKAGES)
	@# On every core, and not the libraries' own tests. Some files are not meant to compile.
	@$(BIN)/python -m compileall -qq -j0 -x '/tests?/' .venv/lib damlib 2>/dev/null || true
	touch $@
