"""How strongly each level holds a response: matched filters in whitened noise, summed along paths."""
