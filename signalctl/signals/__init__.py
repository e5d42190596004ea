"""What a signal is: links, stages, clearances, timing plans and safety limits."""
