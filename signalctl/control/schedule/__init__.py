"""Schedule-driven control. docs/schedule.md gives the method."""
