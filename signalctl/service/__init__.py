"""The REST API and the dashboard, in front of a simulation in a child process."""
