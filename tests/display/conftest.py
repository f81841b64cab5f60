import pytest

from damlib._modes import STATIC_VARIABLE
from damlib.display import _output


@pytest.fixture
def shown(monkeypatch):
    """The bundles that would have gone to the notebook."""
    bundles = []
    monkeypatch.setattr(_output, "display", lambda bundle, **options: bundles.append(bundle))
    return bundles


@pytest.fixture
def static(monkeypatch):
    monkeypatch.setenv(STATIC_VARIABLE, "1")
