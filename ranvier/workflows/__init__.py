"""Jobs made of several interpretations or of an interpretation and its outputs."""
