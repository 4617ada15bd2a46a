"""The declarative API, and what its inheritance works out to."""
