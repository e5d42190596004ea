"""The `signalctl` command."""
