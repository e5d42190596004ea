"""The tools that make the built-in networks, demand and plans. They are not in the wheel."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
