"""Answers to rows and values."""
