"""Auditory brainstem responses."""
