"""Controllers against each other, on the same demand over several seeds."""
