"""Controllers: observations in, decisions out. No SUMO and no I/O."""
