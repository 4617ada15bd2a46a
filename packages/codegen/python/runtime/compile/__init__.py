"""Nodes to TypeQL. Nothing else writes a query."""
