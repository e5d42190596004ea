"""The control loop: one simulation, its detectors, and a driver for each signal."""
