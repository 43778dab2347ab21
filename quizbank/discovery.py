"""Finds the modules of a package, so that adding a kind of thing means adding a module and nothing else."""

import importlib
import pkgutil
from collections.abc import Iterator, Mapping
from functools import cached_property
from types import ModuleType

_HELPERS = "shared"


class Modules(Mapping[str, ModuleType]):
    """A package's modules by their short names, but for the one called `shared`. Each is imported when it is used."""

    def __init__(self, package: str) -> None:
        self._package = package

    @cached_property
    def _names(self) -> list[str]:
        found = (each.name for each in pkgutil.iter_modules(importlib.import_module(self._package).__path__))
        return sorted(name for name in found if name != _HELPERS and not name.startswith("_"))

    def __getitem__(self, name: str) -> ModuleType:
        if name not in self._names:
            raise KeyError(name)
        return importlib.import_module(f"{self._package}.{name}")

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def modules_offering(name: str, package: str) -> dict[str, ModuleType]:
    """The package's modules that define `name`."""
    return {each: module for each, module in Modules(package).items() if hasattr(module, name)}
