"""Seeded signals with known truth, for the demo and the tests."""
