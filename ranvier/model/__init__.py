"""The types in which the other parts meet. Imports nothing else of ours."""
