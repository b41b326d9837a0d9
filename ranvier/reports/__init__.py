"""A report as JSON, HTML or terminal text."""
