"""The nine value types: their Python forms, their checks and their text."""
