"""Recordings to measured facts. An extractor measures; the rules of the scope that it is given decide."""
