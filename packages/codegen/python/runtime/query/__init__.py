"""A caller's arguments as immutable nodes, with every name resolved and every value checked."""
