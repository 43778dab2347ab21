"""The sizes at which pages are checked."""

PHONE = {"width": 360, "height": 740}
DESKTOP = {"width": 1280, "height": 860}
