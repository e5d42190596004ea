"""Balanced phase utilization. docs/method.md gives the formulas."""
