"""Finds the modules of a package, so that adding a kind of thing means adding a module and nothing else."""

import importlib
import pkgutil
from types import ModuleType


def modules_offering(name: str, package: str) -> dict[str, ModuleType]:
    """The package's modules and subpackages that define `name`, by their own short names."""
    path = importlib.import_module(package).__path__
    found = (each.name for each in pkgutil.iter_modules(path) if not each.name.startswith("_"))
    modules = {each: importlib.import_module(f"{package}.{each}") for each in found}
    return {each: module for each, module in modules.items() if hasattr(module, name)}
