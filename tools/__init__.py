"""Programs for those who work on modelgen. They are not shipped."""

from pathlib import Path

ROOT = Path(__file__).parents[1]
