"""Lets a package offer names whose modules are imported on first use, so that importing the package costs nothing."""

import importlib
from collections.abc import Callable
from typing import Any


def lazy_names(package: dict[str, Any], /, **homes: str) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """The `__getattr__` and `__dir__` of the package with these globals. `homes` gives the module of each name."""

    def get(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package['__name__']!r} has no attribute {name!r}")
        package[name] = getattr(importlib.import_module(homes[name]), name)
        return package[name]

    return get, lambda: sorted({*package, *homes})
