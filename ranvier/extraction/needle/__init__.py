"""Needle EMG: each site (`examination`), then each muscle and the anatomy behind them (`muscles`)."""
