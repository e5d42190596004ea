"""Scores, comparisons, reports and exports."""
