"""The knowledge base (rules, norms and their vocabulary) and the engine that runs it."""
