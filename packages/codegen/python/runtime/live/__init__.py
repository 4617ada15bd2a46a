"""The check that a database's schema still fits the models."""
