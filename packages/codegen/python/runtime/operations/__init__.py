"""Each operation as a plan: its statements, and how to run them."""
