"""YAML rules compiled onto experta, run in strata, with a proof for each conclusion."""
